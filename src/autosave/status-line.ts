import { html, nothing, type TemplateResult } from 'lit';
import { wordsFor } from '../dom/index.js';
import type { Status } from './scheduler.js';

const WORDS = {
  idle: '',
  pending: 'Unsaved changes',
  saving: 'Saving…',
  saved: 'Saved',
  kept: 'Draft kept on this device',
  offline: 'Offline. Changes will be saved when you are back.',
  error: 'Not saved',
  unreadable: '“{label}” is not saved: it is incomplete or mistyped.',
  offer: 'You have unsaved work from earlier.',
  restore: 'Restore',
  discard: 'Discard',
} satisfies Record<Status, string> & Record<string, string>;

/** A slot, filled with the form's words for it or else with ours. */
function slot(host: Element, name: keyof typeof WORDS, label = ''): TemplateResult {
  const text = wordsFor(host, 'autosave', name) ?? WORDS[name];
  return html`<slot name=${name}>${text.replaceAll('{label}', () => label)}</slot>`;
}

interface Offer {
  restore(): void;
  discard(): void;
}

const offerOf = (host: Element, { restore, discard }: Offer): TemplateResult =>
  html`<span part="offer">
    ${slot(host, 'offer')}
    <button part="button" @click=${restore}>${slot(host, 'restore')}</button>
    <button part="button" @click=${discard}>${slot(host, 'discard')}</button>
  </span>`;

export function statusLine(
  host: Element,
  word: keyof typeof WORDS,
  offer: Offer | undefined,
  label = '',
): TemplateResult {
  const line = slot(host, word, label);
  // Passing states are shown but not announced, or every pause in typing would be read out.
  const [quiet, spoken] =
    word === 'pending' || word === 'saving' ? [line, nothing] : [nothing, line];
  return html`<span part="status"
      >${quiet}<span role="status" aria-live="polite">${spoken}</span></span
    >
    <span aria-live="polite">${offer ? offerOf(host, offer) : nothing}</span>`;
}
