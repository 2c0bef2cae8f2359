import { html, nothing, type TemplateResult } from 'lit';
import type { Status } from './scheduler.js';

const WORDS: Record<Status | 'kept' | 'unreadable', string> = {
  idle: '',
  pending: 'Unsaved changes',
  saving: 'Saving…',
  saved: 'Saved',
  kept: 'Draft kept on this device',
  offline: 'Offline. Changes will be saved when you are back.',
  error: 'Not saved',
  unreadable: '“{label}” is not saved: it is incomplete or mistyped.',
};

interface Offer {
  restore(): void;
  discard(): void;
}

const offerOf = ({ restore, discard }: Offer): TemplateResult =>
  html`<span part="offer">
    <slot name="offer">You have unsaved work from earlier.</slot>
    <button part="button" @click=${restore}><slot name="restore">Restore</slot></button>
    <button part="button" @click=${discard}><slot name="discard">Discard</slot></button>
  </span>`;

export function statusLine(
  word: keyof typeof WORDS,
  offer: Offer | undefined,
  label = '',
): TemplateResult {
  const line = html`<slot name=${word}>${WORDS[word].replace('{label}', () => label)}</slot>`;
  // Passing states are shown but not announced, or every pause in typing would be read out.
  const [quiet, spoken] =
    word === 'pending' || word === 'saving' ? [line, nothing] : [nothing, line];
  return html`<span part="status"
      >${quiet}<span role="status" aria-live="polite">${spoken}</span></span
    >
    <span aria-live="polite">${offer ? offerOf(offer) : nothing}</span>`;
}
