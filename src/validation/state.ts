// What a page can ask about validity: all the errors, or one field's state.
import { dataOf } from '../core/index.js';
import type { Fault, Form } from '../form/index.js';
import { clone, equal, formatName, pathKey, valueAt, type Json } from '../paths/index.js';
import type { Display } from './display.js';
import { pathNow, placesOf } from './places.js';
import { toPath } from './scope.js';
import type { Verdict } from './verdict.js';

export interface FieldState {
  /** Of several radios or boxes, the first. */
  element: HTMLElement;
  value: Json | undefined;
  /** Whether it differs from the last load or save. */
  dirty: boolean;
  /** Whether the focus has left it, since the last load or reset. */
  touched: boolean;
  /** Whether its validator's answer is on its way. */
  checking: boolean;
  /** What is wrong with it, whether that shows yet or not; `''` if nothing is. */
  message: string;
}

const textOf = (faults: Fault[]): string =>
  [...new Set(faults.map(({ message }) => message))].join(' ');

export function errorsOf(form: Form): Record<string, string> {
  const faults = form.refresh().filter(({ isStale }) => !isStale);
  const places = placesOf(form.plan());
  const byName = new Map<string, Fault[]>();
  for (const fault of faults) {
    const name = formatName(pathNow(places, fault) ?? []);
    if (!byName.get(name)?.push(fault)) byName.set(name, [fault]);
  }
  return Object.fromEntries([...byName].map(([name, some]) => [name, textOf(some)]));
}

export function stateOf(
  form: Form,
  name: unknown,
  verdict: Verdict,
  display: Display,
): FieldState | undefined {
  const path = toPath(form, name, 'field()').filter(Boolean);
  const faults = form.refresh();
  const plan = form.plan();
  const place = placesOf(plan).byPath.get(pathKey(path));
  if (!place) return;
  const { fields } = place;
  const elements = new Set<Element>(fields.map(({ element }) => element));
  const { element, kind } = fields.find((field) => field.kind !== 'hidden') ?? fields[0]!;
  const [now, then] = [form.read(), form.life.pristine].map((v) => valueAt(dataOf(plan, v), path));
  const hasFile = kind === 'file' && !!(element as HTMLInputElement).files?.length;
  return {
    element,
    value: clone(now as Json),
    dirty: !equal(now, then) || (hasFile && form.life.fileChosen),
    touched: [...elements].some((each) => display.touched.has(each)),
    checking: verdict.awaited(false)(element),
    message: textOf(faults.filter((fault) => !fault.isStale && elements.has(fault.elements[0]!))),
  };
}
