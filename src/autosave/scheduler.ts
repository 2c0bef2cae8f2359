export type Status = 'idle' | 'pending' | 'saving' | 'saved' | 'offline' | 'error';

export interface Clock {
  now(): number;
  /** Runs `task` after a delay, and returns a function that cancels it. */
  after(ms: number, task: () => void): () => void;
  random(): number;
}

export type Outcome =
  /** `declined`: a condition or a listener said "not now". */
  { kind: 'saved' | 'declined' | 'refused' } | { kind: 'retry'; notBefore?: number };

export interface Work {
  /** Whether the server may differ from the form. */
  unsaved(): boolean;
  online(): boolean;
  /** Tries to save the form as it is now. It never rejects. */
  attempt(): Promise<Outcome>;
  changed(status: Status): void;
}

/** Someone who never pauses is saved after this long, or twice their delay if that is longer. */
const MAX_WAIT = 3000;
const FIRST_BACKOFF = 1000;
const MAX_BACKOFF = 60_000;

/**
 * Decides when to save. It is resting, waiting for a timer, or has one attempt open; an attempt
 * that fails leaves it backing off or, if the server refused, stopped until the next edit.
 */
export class Scheduler {
  status: Status = 'idle';

  #clock: Clock;
  #work: Work;
  #cancelTimer: (() => void) | undefined;
  /** When a trigger wants the next attempt, and when the first unserved trigger came. */
  #due: { at: number; since: number } | undefined;
  #open = false;
  #failures = 0;
  #backoffUntil = 0;
  /** The server's own `Retry-After`, which not even a flush overrides. */
  #blockedUntil = 0;
  #refused = false;
  #editedSince = false;
  #everSaved = false;
  #disposed = false;
  #waiters: (() => void)[] = [];

  constructor(clock: Clock, work: Work) {
    this.#clock = clock;
    this.#work = work;
  }

  /** Whether a flush could start an attempt right now. */
  get ready(): boolean {
    return (
      !this.#open &&
      !this.#refused &&
      this.#work.online() &&
      this.#blockedUntil <= this.#clock.now()
    );
  }

  /** Whether nothing is open or planned. */
  get resting(): boolean {
    return !this.#open && !this.#due;
  }

  /** The form changed. */
  edited(): void {
    this.#refused = false;
    this.#editedSince = true;
    this.update();
  }

  /** Asks for an attempt once `delay` has passed with no further trigger. */
  trigger(delay: number): void {
    const now = this.#clock.now();
    const since = this.#due?.since ?? now;
    // What a flush or a retry asked for is not put off.
    const latest = this.#due?.at === since ? since : since + Math.max(MAX_WAIT, 2 * delay);
    this.#due = { since, at: Math.min(now + delay, latest) };
    this.update();
  }

  /** Attempts as soon as possible, and settles when nothing more can be done for now. */
  flush(): Promise<void> {
    const now = this.#clock.now();
    this.#backoffUntil = 0;
    this.#due = { since: now, at: now };
    const settled = new Promise<void>((resolve) => this.#waiters.push(resolve));
    this.update();
    return settled;
  }

  /** The network is back. */
  resume(): void {
    this.#backoffUntil = 0;
    this.update();
  }

  /** Something else saved the form. */
  confirmed(): void {
    this.#everSaved = true;
    this.#refused = false;
    this.#failures = this.#backoffUntil = 0;
    this.update();
  }

  dispose(): void {
    this.#disposed = true;
    this.update();
  }

  /** Starts what is due, sets the timer for what isn't, and works out the status. */
  update(): void {
    const work = this.#work;
    this.#cancelTimer?.();
    if (this.#open) return;
    if (this.#disposed || this.#refused) this.#due = undefined;
    const online = work.online();
    if (this.#due && online) {
      const wait =
        Math.max(this.#due.at, this.#backoffUntil, this.#blockedUntil) - this.#clock.now();
      if (wait <= 0) return void this.#attempt();
      this.#cancelTimer = this.#clock.after(wait, () => this.update());
    }
    if (!work.unsaved()) this.#setStatus(this.#everSaved ? 'saved' : 'idle');
    else
      this.#setStatus(!online ? 'offline' : this.#refused || this.#failures ? 'error' : 'pending');
    for (const resolve of this.#waiters.splice(0)) resolve();
  }

  /** The open attempt is now really sending. */
  sending(): void {
    this.#setStatus('saving');
  }

  async #attempt(): Promise<void> {
    this.#open = true;
    this.#due = undefined;
    this.#editedSince = false;
    const outcome = await this.#work.attempt();
    const now = this.#clock.now();
    this.#open = false;
    if (outcome.kind === 'retry') {
      const ceiling = Math.min(MAX_BACKOFF, FIRST_BACKOFF * 2 ** this.#failures++);
      this.#backoffUntil = now + (ceiling * (1 + this.#clock.random())) / 2;
      this.#blockedUntil = outcome.notBefore ?? 0;
      this.#due = { since: now, at: now };
    } else {
      this.#failures = 0;
      this.#everSaved ||= outcome.kind === 'saved';
      this.#refused = outcome.kind === 'refused' && !this.#editedSince;
    }
    this.update();
  }

  #setStatus(status: Status): void {
    if (status !== this.status) this.#work.changed((this.status = status));
  }
}
