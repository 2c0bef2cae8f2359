import { afterFrame } from '../dom/index.js';
import { isBlank } from '../paths/index.js';
import { byScript, recall, region, remember, renderNow, type Field } from '../fields/index.js';
import { release } from './held.js';
import { keepLeftover } from './leftovers.js';
import { forgetLoaded } from './lossless.js';
import type { Plan, Slot } from './nodes.js';
import { guarded, readRaw } from './read-slot.js';

const isResettable = ({ adapter, element }: Field): boolean =>
  (adapter.native && !adapter.face) || !!adapter.resetter?.(element);

/** Notes the starting values of fields that have no default of their own to return to. */
export function rememberMarkup(plan: Plan, again?: boolean): void {
  for (const slot of plan.slots) {
    for (const field of slot.all) {
      const { element } = field;
      if (isResettable(field) || (!again && recall(element).markup !== undefined)) continue;
      const start = field.adapter === region ? element.cloneNode(true) : readRaw(field, slot);
      remember(element, 'markup', start);
      if (isBlank(start) && field.adapter.stage?.(element)) void rememberRendered(field, slot);
    }
  }
}

/** A group learns which of its members is ticked only as it renders. */
async function rememberRendered(field: Field, slot: Slot): Promise<void> {
  const { element, adapter } = field;
  remember(element, 'isUnspoilt', true);
  await adapter.ready!(element);
  await afterFrame();
  if (recall(element).isUnspoilt) remember(element, 'markup', readRaw(field, slot));
}

/** Does to one of the browser's own controls what a native reset does. */
export function resetNative(element: Element): void {
  const input = element as HTMLInputElement;
  if (element.localName === 'select') {
    const select = element as HTMLSelectElement;
    // With nothing selected, only a change of selection makes a drop-down pick its first option.
    select.selectedIndex = 0;
    for (const option of select.options) option.selected = option.defaultSelected;
  } else if (input.type === 'checkbox' || input.type === 'radio') {
    input.checked = input.defaultChecked;
    input.indeterminate = false;
  } else if (input.type === 'hidden') {
    const { markup } = recall(input);
    if (markup !== undefined) input.value = markup as string;
  } else if (input.value !== input.defaultValue || input.validity.badInput) {
    input.value = input.type === 'file' ? '' : input.defaultValue;
  }
}

/** The inputs inside a control were reset behind its back, and only a change makes it redraw them. */
function writeAfresh({ adapter, element }: Field, value: unknown): void {
  if (adapter.stage && !adapter.face && element.querySelector('input,textarea,[name]')) {
    adapter.write(element, adapter.prepare?.(element, undefined) ?? null);
    for (const part of [element, ...element.querySelectorAll('*')]) renderNow(part);
  }
  adapter.write(element, value);
}

function resetField(field: Field, slot: Slot): void {
  const { adapter, element } = field;
  const start = recall(element).markup;
  if (!adapter.face && element.matches('input,select,textarea')) resetNative(element);
  const reset = adapter.resetter?.(element);
  if (reset) guarded(field, slot, 'reset', reset);
  else if (isResettable(field) || start === undefined) return;
  else if (start instanceof Node) element.replaceChildren(...start.cloneNode(true).childNodes);
  else guarded(field, slot, 'reset', () => writeAfresh(field, start));
}

/** Returns every field to its markup, and forgets what population kept beside the DOM. */
export function resetFields({ slots, groups }: Plan): void {
  for (const group of groups) {
    if (group.anchor) keepLeftover(group, undefined);
    if (!group.host) continue;
    remember(group.host.element, 'surplusRows', undefined);
    forgetLoaded(group.host.element);
  }
  for (const slot of slots) {
    release(slot);
    forgetLoaded(slot.all[0]!.element);
    for (const field of slot.all) {
      byScript(() => resetField(field, slot));
      // A control that reflects its value still has the last record's in its attribute.
      if (recall(field.element).hasPreset) remember(field.element, 'isPastPreset', undefined);
    }
  }
}

/** Has each row host return to the rows of its markup. */
export function resetRows({ groups }: Plan, except?: Element): void {
  for (const { host } of groups)
    if (host && host.element !== except) host.adapter.resetter?.(host.element)?.();
}
