import { release, slotsByElement, type Plan, type Slot } from '../core/index.js';
import { Listeners } from '../dom/index.js';
import { prefixedEvents } from '../fields/index.js';
import { clone, equal, type JsonObject } from '../paths/index.js';
import { emit } from './dispatch.js';
import { SerializedEvent, type SerializedReason } from './events.js';
import type { Cause, FormElement } from './feature.js';
import type { Population } from './population.js';

interface Hooks {
  /** A person edited the field at the start of this event path. */
  edited(path: EventTarget[]): void;
  /** The value was read for an event, and can serve others too. */
  settled(value: JsonObject): void;
}

const PRECEDENCE: Cause[] = ['look', 'structure', 'edit', 'reset'];

const isForeign = (slot: Slot): boolean => !slot.all[0]!.adapter.native;

// The tag may never be defined, and its promise must not keep a removed form alive.
function scheduleOnDefinition(tag: string, changes: WeakRef<Changes>): void {
  void customElements.whenDefined(tag).then(() => changes.deref()?.schedule('structure'));
}

/** Hears edits, and fires one `serialized` when they have settled. */
export class Changes {
  /** Whether a person's edit is yet to be announced. */
  editing = false;

  #host: FormElement;
  #population: Population;
  #hooks: Hooks;
  #listeners = new Listeners();
  #types = new Set<string>();
  #cause: Cause | undefined;
  #timer = 0;
  #frame = 0;
  #lastEvent: { value: JsonObject; detail: JsonObject } | undefined;

  constructor(host: FormElement, population: Population, hooks: Hooks) {
    this.#host = host;
    this.#population = population;
    this.#hooks = hooks;
  }

  connect(): void {
    this.#listen(['input', 'change'], this.#onEdit);
    this.#listen(['slotchange'], () => this.schedule('structure'));
    // A control that fires nothing we know of still changes only after a click or a key.
    this.#listeners.add(this.#host, ['click', 'pointerup', 'keyup'], () => {
      if (this.#population.plan().slots.some(isForeign)) this.schedule('look');
    });
  }

  disconnect(): void {
    this.#listeners.clear();
    this.#types.clear();
    // What was typed in the last instant is still announced.
    if (this.editing) this.flush();
    this.#cancel();
  }

  /** Listens for whatever the fields of this plan may fire. */
  follow({ settings, notes }: Plan): void {
    const tags = new Map(notes.customElements.map((element) => [element.localName, element]));
    const types = settings.adapters.flatMap((adapter) => adapter.events ?? []);
    for (const [tag, element] of tags) {
      types.push(...prefixedEvents(tag));
      if (!element.matches(':defined') && !this.#types.has(tag)) this.#awaitDefinition(tag);
    }
    this.#listen(types, this.#onEdit);
  }

  /** Whether this is our last event's value, back through a binding after a newer change. */
  isStaleEcho(source: unknown, record: JsonObject): boolean {
    this.#population.plan();
    const last = this.#lastEvent;
    // A framework renders conditional fields before it binds, and Vue binds a proxy.
    const overtaken = this.editing ? source === last?.detail : this.#cause === 'structure';
    return (
      overtaken && last?.value === this.#population.life.announced && equal(record, last.value)
    );
  }

  schedule(cause: Cause): void {
    if (!this.#host.isConnected) return;
    if (!this.#cause) {
      // A task lets listeners and controls' updates finish; a frame may come before it.
      this.#timer = setTimeout(this.flush);
      this.#frame = requestAnimationFrame(this.flush);
    }
    if (PRECEDENCE.indexOf(cause) > PRECEDENCE.indexOf(this.#cause!)) this.#cause = cause;
  }

  flush = (): void => {
    const value = this.#population.read();
    const cause = this.#cause;
    this.#cancel();
    if (equal(value, this.#population.life.announced)) this.#hooks.settled(value);
    else this.announce(!cause || cause === 'look' ? 'edit' : cause, value);
  };

  announce(reason: SerializedReason, value = this.#population.read()): JsonObject {
    const detail = clone(value);
    this.#lastEvent = { value, detail };
    this.#population.life.announced = value;
    this.#hooks.settled(value);
    emit(this.#host, new SerializedEvent(detail, reason));
    return detail;
  }

  #cancel(): void {
    clearTimeout(this.#timer);
    cancelAnimationFrame(this.#frame);
    this.#cause = undefined;
    this.editing = false;
  }

  #listen(types: string[], listener: (event: Event) => void): void {
    const fresh = new Set(types.filter((type) => !this.#types.has(type)));
    for (const type of fresh) this.#types.add(type);
    this.#listeners.add(this.#host, fresh, listener);
  }

  #awaitDefinition(tag: string): void {
    this.#types.add(tag);
    scheduleOnDefinition(tag, new WeakRef(this));
  }

  #slotAt(path: EventTarget[]): Slot | undefined {
    const slots = slotsByElement(this.#population.plan());
    return slots.get(path.find((target) => slots.has(target))!);
  }

  #onEdit = (event: Event): void => {
    const path = event.composedPath();
    this.#population.life.on('edit');
    const slot = this.#slotAt(path);
    if (slot) release(slot);
    this.#hooks.edited(path);
    this.editing ||=
      !!slot || this.#population.plan().groups.some(({ host }) => host?.element === path[0]);
    // Leaving a field fires `change` for what was announced long before.
    this.schedule(slot && event.type !== 'change' ? 'edit' : 'look');
    // An asynchronous control may update its value as late as the next frame.
    if (slot && isForeign(slot)) {
      requestAnimationFrame(() => this.schedule('look'));
    }
  };
}
