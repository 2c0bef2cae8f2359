import type { Config } from './config.js';
import type { Draft } from './draft.js';
import { applyChange, changeBetween, toIndex, toOffset, type Change } from './edit.js';
import { layOut, type View } from './format.js';
import { History } from './history.js';
import type { Refusal } from './parse.js';

interface Field {
  config(): Config;
  /** The number that the input shows while no edit is under way, and how it shows it. */
  resting(): [Draft, View];
  editable(): boolean;
  edited(draft: Draft): void;
  refused(reason: Refusal, text: string, pasted?: boolean): void;
  stepped(up: boolean): void;
  /** Enter was pressed. */
  entered(): void;
}

/**
 * Turns an input's events into edits of a number. The browser makes each change, and we compare
 * the text afterwards, which works alike for keys, on-screen keyboards, IME, autofill and drop.
 */
export class Editor {
  /** The edit under way. */
  draft: Draft | undefined;
  #composing = false;
  #written = new WeakMap<HTMLInputElement, string>();
  #field: Field;
  #history = new History<Draft>();
  #selection: [number, number] | undefined;
  #padDecimal = false;

  constructor(field: Field) {
    this.#field = field;
  }

  get view(): View {
    return this.#state()[1];
  }

  /** Shows a text. If it is no news, the input may hold a key that we have yet to hear of. */
  display(input: HTMLInputElement, text: string): void {
    if (!this.#composing && this.#written.get(input) !== text) this.#write(input, text);
  }

  /** Forgets the edit and its history, for a value that came from outside. */
  clear(): void {
    this.draft = undefined;
    this.#history.clear();
  }

  /** Makes an edit that didn't come from the text, which can be undone like any other. */
  replace(input: HTMLInputElement, draft: Draft): void {
    this.#history.push(this.#current(input));
    this.#show(input, draft);
  }

  handleEvent(event: Event): void {
    const input = event.currentTarget as HTMLInputElement;
    if (!this.#field.editable()) return;
    if (event.type === 'keydown') this.#onKey(input, event as KeyboardEvent);
    else if (event.type === 'beforeinput') this.#onBeforeInput(input, event as InputEvent);
    else if (event.type === 'paste') {
      // An input would join the lines of pasted text, and two numbers could become one.
      event.preventDefault();
      this.#insert(input, (event as ClipboardEvent).clipboardData?.getData('text/plain') ?? '');
    } else if (event.type === 'compositionstart') {
      this.#composing = true;
      this.#selection = selectionOf(input);
    } else if (event.type === 'compositionend' || !this.#composing) {
      this.#composing = false;
      this.#onInput(
        input,
        (event as InputEvent).inputType ?? (event.type === 'input' ? '' : 'insertText'),
      );
    }
  }

  #write(input: HTMLInputElement, text: string): void {
    this.#written.set(input, text);
    if (input.value !== text) input.value = text;
  }

  #state(): [Draft, View] {
    const config = this.#field.config();
    const { draft } = this;
    return draft
      ? [draft, layOut(draft, config, config.whenEmpty === 'sign')]
      : this.#field.resting();
  }

  #current(input: HTMLInputElement, [start, end] = selectionOf(input)): Draft {
    const [draft, view] = this.#state();
    return { ...draft, start: toIndex(view, start), end: toIndex(view, end) };
  }

  #onKey(input: HTMLInputElement, event: KeyboardEvent): void {
    const { key } = event;
    this.#padDecimal = event.code === 'NumpadDecimal';
    if (event.isComposing || event.altKey) return;
    // With its own history gone, the browser sends no `beforeinput` for these keys.
    const letter = /^[a-z]$/i.test(key) ? key.toLowerCase() : event.code.slice(3).toLowerCase();
    if ((event.ctrlKey || event.metaKey) && (letter === 'z' || letter === 'y')) {
      event.preventDefault();
      this.#travel(input, letter === 'y' || event.shiftKey);
    } else if (key === 'ArrowUp' || key === 'ArrowDown') {
      event.preventDefault();
      this.#field.stepped(key === 'ArrowUp');
    } else if (key === 'Enter') this.#field.entered();
  }

  #onBeforeInput(input: HTMLInputElement, event: InputEvent): void {
    const { inputType } = event;
    const text = event.data ?? event.dataTransfer?.getData('text/plain') ?? '';
    if (this.#composing) return;
    this.#selection = selectionOf(input);
    if (inputType.startsWith('history')) {
      event.preventDefault();
      this.#travel(input, inputType === 'historyRedo');
    } else if (
      inputType === 'insertFromPaste' ||
      (inputType === 'insertFromDrop' && /[\n\r\t]/.test(text.trim()))
    ) {
      event.preventDefault();
      this.#insert(input, text);
    }
  }

  #insert(input: HTMLInputElement, text: string): void {
    const [start, end] = selectionOf(input);
    if (text) this.#apply(input, { start, end, text, pasted: true }, [start, end]);
  }

  #onInput(input: HTMLInputElement, inputType: string): void {
    const before = this.view.text;
    const { value } = input;
    const selection = this.#selection;
    this.#selection = undefined;
    if (value === before && (!selection || selection[0] === selection[1])) return;

    let change: Change;
    if (/^(insertText|insertCompositionText|insertFromComposition|delete)/.test(inputType)) {
      change = changeBetween(before, value, input.selectionEnd!, selection?.[0]);
      if (inputType.startsWith('deleteContent') && selection?.[0] === selection?.[1]) {
        change.direction = inputType.endsWith('Forward') ? 'forward' : 'backward';
      }
      if (this.#padDecimal && /^[.,]$/.test(change.text))
        change.text = this.#field.config().decimal;
    } else if (inputType === 'insertFromDrop') {
      change = {
        ...changeBetween(before, value, input.selectionEnd!, input.selectionStart!),
        pasted: true,
      };
    } else {
      // Autofill and scripts replace the whole text.
      change = { start: 0, end: before.length, text: value, pasted: true };
    }
    this.#padDecimal = false;
    this.#apply(input, change, selection ?? [change.start, change.end]);
  }

  #apply(input: HTMLInputElement, change: Change, selection: [number, number]): void {
    const [draft, view] = this.#state();
    const next = applyChange(draft, view, change, this.#field.config());
    if (typeof next === 'string') {
      this.#write(input, view.text);
      input.setSelectionRange(...selection);
      return this.#field.refused(next, change.text, change.pasted);
    }
    if (next.body !== draft.body || next.negative !== draft.negative)
      this.#history.push(this.#current(input, selection));
    this.#show(input, next);
  }

  #travel(input: HTMLInputElement, forward: boolean): void {
    const draft = this.#history.travel(this.#current(input), forward);
    if (draft) this.#show(input, draft);
  }

  #show(input: HTMLInputElement, draft: Draft): void {
    const config = this.#field.config();
    this.draft = draft;
    const { view } = this;
    this.#write(input, view.text);
    input.setSelectionRange(toOffset(view, draft.start, config), toOffset(view, draft.end, config));
    this.#field.edited(draft);
  }
}

const selectionOf = (input: HTMLInputElement): [number, number] => [
  input.selectionStart!,
  input.selectionEnd!,
];
