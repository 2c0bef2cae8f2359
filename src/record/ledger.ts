import { diff, equal, isObject, own, type Json, type JsonObject } from '../paths/index.js';

/** Unequal to every value, for a place where the server may hold either of two. */
const UNKNOWN = NaN;

function blur(a: unknown, b: unknown): Json {
  if (!isObject(a) || !isObject(b)) return equal(a, b) ? (a as Json) : UNKNOWN;
  const keys = Object.keys({ ...a, ...b });
  return Object.fromEntries(keys.map((key) => [key, blur(own(a, key), own(b, key))]));
}

/** `confirmed`, but `doubtful` wherever only that differs from `value`. */
function furthest(value: unknown, confirmed: unknown, doubtful: unknown): unknown {
  if (!isObject(value) || !isObject(confirmed) || !isObject(doubtful))
    return equal(value, confirmed) ? doubtful : confirmed;
  const parts = Object.keys({ ...confirmed, ...doubtful }).map((key) => [
    key,
    furthest(own(value, key), own(confirmed, key), own(doubtful, key)),
  ]);
  return Object.fromEntries(parts.filter(([, part]) => part !== undefined && !Number.isNaN(part)));
}

/** What the server is known to hold. A request that got no answer may or may not have reached it. */
export class Ledger {
  #confirmed: JsonObject;
  #doubtful: JsonObject | undefined;

  constructor(confirmed: JsonObject) {
    this.#confirmed = confirmed;
  }

  get confirmed(): JsonObject {
    return this.#confirmed;
  }

  get isSure(): boolean {
    return !this.#doubtful;
  }

  /** The server may now hold this value. */
  doubt(value: JsonObject): void {
    this.#doubtful = this.#doubtful ? (blur(this.#doubtful, value) as JsonObject) : value;
  }

  /** The server may hold what another ledger says. */
  inherit(other: Ledger): void {
    for (const value of other.#bases) this.doubt(value);
  }

  confirm(value: JsonObject): void {
    this.#confirmed = value;
    this.#doubtful = undefined;
  }

  /** Corrects what was loaded, as when a late field got its part. Doubts remain. */
  amend(value: JsonObject): void {
    this.#confirmed = value;
  }

  differs(value: JsonObject): boolean {
    return this.#bases.some((base) => !equal(base, value));
  }

  /** The parts of a value that the server may lack. */
  changes(value: JsonObject): JsonObject {
    return diff(value, this.#bases);
  }

  /** A value that differs from this one wherever the server may. */
  baseOf(value: JsonObject): JsonObject {
    const doubtful = this.#doubtful;
    return doubtful ? (furthest(value, this.#confirmed, doubtful) as JsonObject) : this.#confirmed;
  }

  get #bases(): JsonObject[] {
    return this.#doubtful ? [this.#confirmed, this.#doubtful] : [this.#confirmed];
  }
}
