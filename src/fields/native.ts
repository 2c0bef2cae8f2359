import { toList } from '../paths/index.js';
import type { FieldAdapter, Kind } from './adapter.js';
import { assign, notify } from './frameworks.js';
import { recall, remember } from './memory.js';
import { toText } from './text.js';

type Input = HTMLInputElement;
type Select = HTMLSelectElement;

/** How the browser's text-like controls are read. */
export const readText = (input: Input): string => input.value;

const textual = (kind: Kind): FieldAdapter<Input> => ({
  kind,
  native: true,
  notify,
  read: readText,
  write: (input, text) => assign(input, 'value', text as string),
  prepare: (input, value) => toText(value, input.type),
});

const tickable = (kind: Kind): FieldAdapter<Input> => ({
  kind,
  native: true,
  notify,
  read: (input) => (kind === 'checkbox' && input.indeterminate ? null : input.checked),
  write(input, state) {
    assign(input, 'checked', state === true);
    input.indeterminate = state === null;
  },
});

const isEnabled = (option: HTMLOptionElement): boolean =>
  !option.disabled && !option.closest('optgroup')?.disabled;

const options = (select: Select): string[] => Array.from(select.options, (option) => option.value);

const select: FieldAdapter<Select> = {
  kind: 'value',
  native: true,
  notify,
  options,
  read(select) {
    const option = select.item(select.selectedIndex);
    // An option's parent is nearly always the select, which saves looking for a group.
    return option && (option.parentNode === select ? !option.disabled : isEnabled(option))
      ? option.value
      : null;
  },
  write(select, text) {
    select.value = text as string;
  },
  prepare: (_, value) => toText(value, 'hidden'),
};

const multiSelect: FieldAdapter<Select> = {
  kind: 'list',
  native: true,
  notify,
  options,
  read: (select) => [...select.selectedOptions].filter(isEnabled).map((option) => option.value),
  write(select, values) {
    const wanted = new Set(values as string[]);
    for (const option of select.options) option.selected = wanted.has(option.value);
  },
  prepare: (_, values) => toList(values).map((value) => toText(value, 'hidden')),
};

/**
 * With no `step`, a browser takes whole numbers and whole minutes only, and would stop a submit
 * over a record's own 1.5 or 08:15:42.
 */
const stepped: FieldAdapter<Input> = {
  ...textual('value'),
  write(input, text) {
    assign(input, 'value', text as string);
    if (recall(input).hasLentStep && input.step === 'any') input.removeAttribute('step');
    const lends = !input.hasAttribute('step') && input.validity.stepMismatch;
    if (lends) input.step = 'any';
    remember(input, 'hasLentStep', lends || undefined);
  },
};

const text = textual('value');
const BY_TYPE: Record<string, FieldAdapter | undefined> = {
  hidden: textual('hidden'),
  file: textual('file'),
  number: stepped,
  time: stepped,
  'datetime-local': stepped,
  checkbox: tickable('checkbox'),
  radio: tickable('radio'),
  'select-one': select,
  'select-multiple': multiSelect,
};

export const isButtonType = (type: unknown): boolean =>
  type === 'submit' || type === 'button' || type === 'reset' || type === 'image';

/** The adapter for an `input`, `select` or `textarea` of this `type`. */
export const nativeAdapter = (type: string): FieldAdapter => BY_TYPE[type] ?? text;
