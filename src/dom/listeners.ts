interface Entry {
  type: string;
  listener: EventListener;
  options: { capture: boolean; signal: AbortSignal };
}

/** For a target that has `extend`ed: its listeners, and the elements that they are on as well. */
const extended = new WeakMap<EventTarget, { entries: Set<Entry>; elements: Set<EventTarget> }>();

// On a native form, a field may hide `addEventListener`.
const attach = (target: EventTarget, { type, listener, options }: Entry): void =>
  EventTarget.prototype.addEventListener.call(target, type, listener, options);

/**
 * Has the listeners that are added to `target` from now on hear exactly these elements too, as if
 * they were inside it.
 */
export function extend(target: EventTarget, elements: EventTarget[]): void {
  const { entries = new Set<Entry>(), elements: before = [] } = extended.get(target) ?? {};
  const now = new Set(elements);
  extended.set(target, { entries, elements: now });
  for (const entry of entries) {
    for (const element of before)
      if (!now.has(element)) element.removeEventListener(entry.type, entry.listener, entry.options);
    for (const element of now) attach(element, entry);
  }
}

/** Event listeners that are removed together. */
export class Listeners {
  #controller: AbortController | undefined;

  /** Listens in the capture phase, which no `stopPropagation` further in can hide from. */
  add<E extends Event>(
    target: EventTarget,
    types: Iterable<string>,
    listener: (event: E) => void,
    capture = true,
  ): void {
    const { signal } = (this.#controller ??= new AbortController());
    const { entries, elements = [] } = extended.get(target) ?? {};
    for (const type of types) {
      const entry = { type, listener: listener as EventListener, options: { capture, signal } };
      for (const each of [target, ...elements]) attach(each, entry);
      if (entries?.add(entry)) signal.addEventListener('abort', () => entries.delete(entry));
    }
  }

  clear(): void {
    this.#controller?.abort();
    this.#controller = undefined;
  }
}
