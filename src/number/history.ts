const MAX_STEPS = 200;

/** Undo and redo. Assigning an input's value ends the browser's own. */
export class History<T> {
  #past: T[] = [];
  #future: T[] = [];

  /** Notes the state before an edit. */
  push(state: T): void {
    if (this.#past.push(state) > MAX_STEPS) this.#past.shift();
    this.#future = [];
  }

  /** The state one step back or forward from `current`, if there is one. */
  travel(current: T, forward: boolean): T | undefined {
    const [from, to] = forward ? [this.#future, this.#past] : [this.#past, this.#future];
    const state = from.pop();
    if (state) to.push(current);
    return state;
  }

  clear(): void {
    this.#past = [];
    this.#future = [];
  }
}
