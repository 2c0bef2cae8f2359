import { fillIn, findWords, wordsItself } from '../dom/index.js';
import { NOT_VALID, reportOnce, validityOf } from '../fields/index.js';
import type { Fault, Form, Validatable } from '../form/index.js';
import { isObject } from '../paths/index.js';
import { labelIn } from './label.js';
import { placesOf, type Places } from './places.js';

/** In the order in which browsers choose their own message. */
const FLAGS = [
  'customError',
  'badInput',
  'valueMissing',
  'typeMismatch',
  'patternMismatch',
  'tooLong',
  'tooShort',
  'rangeUnderflow',
  'rangeOverflow',
  'stepMismatch',
] as const;

/** A fault whose message is worded once someone reads it. There may be thousands at each key. */
class Worded implements Fault {
  elements: Validatable[];
  native: Fault['native'];
  path: Fault['path'];
  above: Fault['above'];
  flag: Fault['flag'];
  key: Fault['key'];
  isOutdated: Fault['isOutdated'];
  isStale: Fault['isStale'];
  #message: string | (() => string);

  constructor(fault: Fault, find: () => string) {
    this.elements = fault.elements;
    this.native = fault.native;
    this.path = fault.path;
    this.above = fault.above;
    this.flag = fault.flag;
    this.key = fault.key;
    this.isOutdated = fault.isOutdated;
    this.isStale = fault.isStale;
    this.#message = find;
  }

  get message(): string {
    return typeof this.#message === 'string' ? this.#message : (this.#message = this.#message());
  }
}

/** The key in `messages` for a fault; none for the words of a schema, a validator or a server. */
function keyOf({ elements: [element], key, flag, path, message }: Fault): string | undefined {
  if (key || path || !element) return key;
  if (flag) return flag === 'valueMissing' && element.dataset.required ? undefined : flag;
  const validity = validityOf(element);
  const found = FLAGS.find((each) => validity?.[each]);
  // Our own elements have asked for the page's words already, and know how to write a bound.
  if (wordsItself(element) && found !== 'valueMissing') return;
  return message === NOT_VALID ? 'invalid' : found;
}

function detailOf(element: Validatable, name: string): unknown {
  const { value } = element as HTMLInputElement;
  if (name === 'value') return typeof value === 'object' ? '' : (value ?? element.textContent);
  if (name === 'length') return `${detailOf(element, 'value') as string}`.length;
  if (!/^(min|max)(length)?$|^(step|pattern|title)$/i.test(name)) return;
  const isLength = validityOf(element)?.[name === 'min' ? 'tooShort' : 'tooLong'];
  return (
    (isLength ? element.getAttribute(`${name}length`) : null) ??
    element.getAttribute(name) ??
    Reflect.get(element, name)
  );
}

/** Puts faults into the page's own words: a field's `data-message`, or the form's `messages`. */
export class Wording {
  #form: Form;
  /** What each field's own fault came to, as finding a label is too slow for each key. */
  #known = new WeakMap<Element, { places: Places; raw: string; message: string }>();

  constructor(form: Form) {
    this.#form = form;
  }

  /** The words, or the labels, may have changed. */
  forget(): void {
    this.#known = new WeakMap();
  }

  /** `messages` was set. */
  changed(): void {
    const { element } = this.#form;
    this.forget();
    this.#check(element.messages ?? {}, 'messages');
    const { plan, all } = placesOf(this.#form.plan());
    const roots = [element, ...plan.notes.roots] as Element[];
    const inside = roots.flatMap((root) => [...root.querySelectorAll('*')]);
    for (const each of new Set([...inside, ...all.map(({ fields }) => fields[0]!.element)]))
      if (wordsItself(each)) (each as { requestUpdate?(): void }).requestUpdate?.();
  }

  /** The same fault in the page's words. A nested form has worded its own. */
  word(fault: Fault, places: Places): Fault {
    if (fault instanceof Worded) return fault;
    const find = (): string => this.#messageOf(fault, places);
    return fault.elements[0] ? new Worded(fault, find) : { ...fault, message: find() };
  }

  #messageOf(fault: Fault, places: Places): string {
    const host = this.#form.element;
    const [element] = fault.elements;
    const raw = fault.message;
    const known = element && this.#known.get(element);
    if (known?.raw === raw && known.places === places) return known.message;

    const key = keyOf(fault);
    const own = key === 'unchecked' ? null : fault.elements.find((each) => each.dataset.message);
    const text = own?.dataset.message ?? (key && findWords(host, key));
    const message = text
      ? fillIn(text, (name) => {
          if (name === 'message') return raw;
          if (name === 'label') return element ? labelIn(places, element) : '';
          return element && detailOf(element, name);
        })
      : raw;
    if (element && !/\{(value|length)\}/.test(text || ''))
      this.#known.set(element, { places, raw, message });
    return message;
  }

  #check(words: unknown, name: string, depth = 0): void {
    if (words === undefined || (depth && typeof words === 'string')) return;
    if (isObject(words) && depth < 2)
      for (const [key, each] of Object.entries(words))
        this.#check(each, `${name}.${key}`, depth + 1);
    else {
      const expected = depth ? 'a text' : 'an object of texts';
      reportOnce(this.#form.element, 'bad-option', `ignores ${name}, which must be ${expected}.`);
    }
  }
}
