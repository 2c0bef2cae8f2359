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
    for (const type of types) {
      // On a native form, a field may hide `addEventListener`.
      EventTarget.prototype.addEventListener.call(target, type, listener as EventListener, {
        capture,
        signal,
      });
    }
  }

  clear(): void {
    this.#controller?.abort();
    this.#controller = undefined;
  }
}
