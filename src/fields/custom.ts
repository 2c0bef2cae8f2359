import { isBlank, isContainer, toList } from '../paths/index.js';
import { rowHost, type FieldAdapter, type Kind } from './adapter.js';
import { formValue } from './form-value.js';
import { foreign, renderNow, renewFormValue, startsLate } from './frameworks.js';
import { recall, remember } from './memory.js';
import { withPreset } from './preset.js';
import { attempt } from './problem.js';
import { toText } from './text.js';

/** What a custom control may expose. */
export interface Control extends HTMLElement {
  name?: unknown;
  type?: unknown;
  value?: unknown;
  min?: unknown;
  checked?: unknown;
  selected?: unknown;
  indeterminate?: unknown;
  multiple?: unknown;
  disabled?: unknown;
  required?: unknown;
  validity?: ValidityState;
  /** Of a row host: the field that names a row. */
  key?: unknown;
  patch?(value: unknown, options: { notify?: boolean }): void;
}

const holdsText = (control: Control): boolean =>
  'setSelectionRange' in control ||
  /^(text|email|url|tel|search|password|number|date|time|month|week)/.test(control.type as string);

const optionElements = (control: Control): Control[] =>
  [...control.querySelectorAll<Control>(':not(input,select,textarea)')].filter(
    (option) => attempt(() => option.value) !== undefined,
  );

function prepare(control: Control, value: unknown): unknown {
  const current = control.value;
  // A number box that keeps a number is empty at NaN.
  if (holdsText(control) && typeof current === 'number')
    return isBlank(value) ? NaN : Number(value);
  if (holdsText(control)) return toText(value, control.type as string);
  if (typeof current === 'number' && typeof control.min === 'number') {
    // A slider has no blank state.
    return value == null || isNaN(+value) ? control.min : +value;
  }
  if (value instanceof Date) return value.toJSON();
  if (value !== undefined) return value;
  return Array.isArray(current)
    ? []
    : typeof current === 'string' && !recall(control).nullable
      ? ''
      : null;
}

/** Any element whose `value` property is its value. */
export const valued: FieldAdapter<Control> = {
  ...foreign,
  kind: 'value',
  options: (control) => optionElements(control).map((option) => option.value),
  prepare,
  read(control) {
    const { value } = control;
    if (Number.isNaN(value)) return null;
    return value ?? (remember(control, 'nullable', true), holdsText(control) ? '' : null);
  },
  write(control, value) {
    const before = control.value;
    control.value = value;
    // Some groups leave the last radio ticked when they are emptied.
    if (isBlank(value) && /radio/.test(control.localName))
      for (const radio of optionElements(control))
        if (radio.checked === true && radio.value !== value) radio.checked = false;
    if (control.value !== before || before === value) return;
    // Some lists ignore a value that is no option's, and would go on showing the last record's.
    for (const option of optionElements(control)) {
      if (option.selected !== true || option.localName === 'option') continue;
      // The list hears of it when the option renders a change, so each state must render.
      renderNow(option);
      option.selected = false;
      renderNow(option);
    }
  },
  patch: (control, value, notify) => (control.patch?.(value, { notify }), !!control.patch),
};

const list: FieldAdapter<Control> = {
  ...valued,
  kind: 'list',
  read: (control) => toList(control.value),
  prepare: (_, value) => toList(value),
  renamed: renewFormValue,
};

/** A group that names its chosen member in `selected`. */
const selecting: FieldAdapter<Control> = {
  ...foreign,
  kind: 'value',
  options: valued.options,
  prepare: (_, value) => toText(value),
  read: (control) => control.selected,
  write: (control, value) => (control.selected = value),
};

/** For a control that can't be asked what it is. */
export const faulty: FieldAdapter<Control> = {
  notify: foreign.notify,
  kind: 'value',
  read: (control) => control.value ?? null,
  write: (control, value) => (control.value = value ?? null),
};

const tickable = (kind: Kind, state: 'checked' | 'selected'): FieldAdapter<Control> => ({
  ...foreign,
  kind,
  read: (control) => (control.indeterminate === true ? null : (control[state] ?? false)),
  write(control, ticked) {
    control[state] = ticked === true;
    if ('indeterminate' in control) control.indeterminate = ticked === null;
  },
});

export const isFormAssociated = (element: Element): boolean =>
  !!(element.constructor as { formAssociated?: boolean }).formAssociated;

/** With its options yet to come, only its tag tells. */
const offersChoice = ({ localName }: Control): boolean =>
  /select|dropdown|picker|combo|list|radio/.test(localName);

/** Chooses an adapter by what a custom element exposes; none if it is no control. */
export function customAdapter(control: Control): FieldAdapter | undefined {
  if (rowHost(control)) return { ...valued, kind: 'rows' };
  if (!control.matches(':defined')) return;
  if (control.type === 'file' || (control.type === undefined && 'files' in control))
    return { ...valued, kind: 'file' };
  // Until its code has loaded, a lazy control has its properties but not their defaults.
  const state =
    (['checked', 'selected'] as const).find((key) => typeof control[key] === 'boolean') ??
    (startsLate(control) && 'checked' in control && control.checked === undefined && 'checked');
  if (state) {
    // A role set through ElementInternals can't be read, which leaves the tag as the only sign.
    const signs = `${control.type as string} ${control.role} ${control.localName}`;
    return tickable(/\bradio\b/.test(signs) ? 'radio' : 'checkbox', state);
  }
  if ('value' in control) {
    const adapter = control.multiple === true ? list : valued;
    return offersChoice(control) && control.hasAttribute('value') ? withPreset(adapter) : adapter;
  }
  if (isFormAssociated(control)) return formValue;
  if (typeof control.selected === 'string') return selecting;
}

const traitsOf = (control: Control): string =>
  [
    control.matches(':defined'),
    !control.shadowRoot,
    'value' in control,
    typeof control.checked,
    control.name,
    control.type,
    control.disabled,
    control.multiple,
  ]
    .map((trait) => (isContainer(trait) ? '' : trait))
    .join();

/** Sums up the properties that decide what an element is, since no observer sees them change. */
export function traits(control: Control): string | undefined {
  return (
    attempt(() => traitsOf(control)) ??
    // Some getters ask an inner input, which isn't there before the first render.
    attempt(() => (control.isConnected && renderNow(control), traitsOf(control)))
  );
}
