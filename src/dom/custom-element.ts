/** Registers an element, unless there is no registry or a second copy of the package was first. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (typeof customElements !== 'undefined' && !customElements.get(tag)) {
    customElements.define(tag, element);
  }
}

/** A property that was set before its accessor existed hides it. The value goes last. */
export function adoptEarlyProperties(element: Element): void {
  const prototype = Object.getPrototypeOf(element) as object;
  const early = Object.entries(element).filter(([key]) => key in prototype);
  early.sort(([a], [b]) => +(a === 'value') - +(b === 'value'));
  for (const [key] of early) Reflect.deleteProperty(element, key);
  for (const [key, value] of early) {
    try {
      Reflect.set(element, key, value);
    } catch (error) {
      reportError(error);
    }
  }
}

/** Switches a custom state, for `:state()`. */
export function switchState(internals: ElementInternals, state: string, on: boolean): void {
  if (on) internals.states.add(state);
  else internals.states.delete(state);
}

/** JSON's value, or the text itself if it is no JSON. */
export function parseLeniently(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Wraps a control's value for the browser to hand back after a trip through history. */
export const wrapState = (name: string, value: unknown): string =>
  JSON.stringify({ stateOf: name, value });

/** Unwraps a state, unless it is another control's, as it can be in Firefox after an upgrade. */
export function unwrapState(name: string, state: unknown): unknown {
  if (!state || typeof state !== 'string') return;
  const parsed = parseLeniently(state) as { stateOf?: string; value?: unknown } | null;
  return parsed?.stateOf === undefined
    ? parsed
    : parsed.stateOf === name
      ? parsed.value
      : undefined;
}

const STEADY = Symbol.for('smart-form.steady');

/**
 * Says of a class of ours that only its attributes decide what kind of field it is, and that its
 * validity is never out of date. A form need not ask it again at each key. Subclasses are asked.
 */
export const declareSteady = (kind: object): boolean => Reflect.set(kind, STEADY, kind);

export const isSteady = ({ constructor }: Element): boolean =>
  (constructor as { [STEADY]?: unknown })[STEADY] === constructor;
