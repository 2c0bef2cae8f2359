import { equal, withPaths, type JsonObject, type Path } from '../paths/index.js';
import { Ledger } from './ledger.js';
import { TRANSITIONS, type Delivery, type LifeEvent, type State } from './states.js';

/** One record, from its load until another replaces it. No value here is changed in place. */
export class Life {
  /** What the server has. */
  readonly ledger = new Ledger({});
  /** The value as listeners last heard it. */
  announced: JsonObject = {};
  /** The record as it was assigned; none for the markup's own values. */
  source: JsonObject | undefined;
  /** The data that the fields were last given, and what they gave back for it. */
  given: { data: JsonObject; shown: JsonObject } | undefined;
  /** The latest request's value and, if there were merges while it was open, that with them. */
  request: { value: JsonObject; merged?: JsonObject } | undefined;
  /** Whether a file was chosen that no submit has sent. */
  fileChosen = false;

  #state: State;
  #delivery: Delivery = 'unsent';

  constructor(state: State, source?: JsonObject) {
    this.#state = state;
    this.source = source;
  }

  get state(): State {
    return this.#state;
  }

  get delivery(): Delivery {
    return this.#delivery;
  }

  /** Whether the fields hold someone's work, and no longer only what was loaded. */
  get touched(): boolean {
    return this.#state === 'patched' || this.#state === 'edited';
  }

  /** The value as last loaded or saved. */
  get pristine(): JsonObject {
    return this.ledger.confirmed;
  }

  /** The one way to another state. */
  on(event: LifeEvent): void {
    this.#state = TRANSITIONS[this.#state][event] ?? this.#state;
    this.#delivery = TRANSITIONS[this.#delivery][event] ?? this.#delivery;
  }

  isDirty(value: JsonObject): boolean {
    return this.fileChosen || !equal(value, this.pristine);
  }

  /** The fields give this value for the record. */
  shownAs(value: JsonObject): void {
    this.ledger.amend((this.announced = value));
  }

  /** Takes the value at these paths as having been loaded and, with `quietly`, as heard too. */
  absorb(value: JsonObject, paths: Path[], quietly?: boolean): void {
    this.ledger.amend(withPaths(this.pristine, value, paths));
    if (quietly) this.announced = withPaths(this.announced, value, paths);
  }

  send(value: JsonObject): void {
    this.request = { value };
    this.ledger.doubt(value);
    this.on('send');
  }

  accept(value: JsonObject): void {
    const { merged } = this.request ?? {};
    // A merged version that lacked this request's edits came first, and may be overwritten now.
    const mayBeLost = merged && !equal(merged, this.pristine);
    this.ledger.confirm(merged ?? value);
    if (mayBeLost) this.ledger.doubt(value);
    this.on('accept');
  }

  /** A reset makes the form clean, and tells the server nothing. */
  reset(value: JsonObject): void {
    this.ledger.doubt(this.pristine);
    this.ledger.amend(value);
    this.fileChosen = false;
  }

  /** The page's word settles its own changes. What a person typed has still to reach the server. */
  markPristine(value: JsonObject): void {
    if (this.#state === 'edited' && this.ledger.differs(value)) this.ledger.doubt(this.pristine);
    this.ledger.amend(value);
    this.fileChosen = false;
  }

  /** A copy, for work that goes on after the form has given this life to another record. */
  fork(): Life {
    const copy = new Life(this.#state);
    copy.shownAs(this.pristine);
    copy.ledger.inherit(this.ledger);
    return copy;
  }
}
