import {
  isUnmoved,
  isUnready,
  release,
  slotsByElement,
  type Plan,
  type Slot,
} from '../core/index.js';
import { Listeners } from '../dom/index.js';
import { isByScript, prefixedEvents } from '../fields/index.js';
import { clone, equal, type JsonObject } from '../paths/index.js';
import { emit } from './dispatch.js';
import { SerializedEvent, type SerializedReason } from './events.js';
import type { Cause, FormElement } from './feature.js';
import { Gestures } from './gestures.js';
import type { Population } from './population.js';
import { Unheard } from './unheard.js';

interface Hooks {
  /** A person edited the field at the start of this event path. */
  edited(path: EventTarget[]): void;
  /** The value was read for an event, and can serve others too. */
  settled(value: JsonObject): void;
  announcing(event: SerializedEvent, value: JsonObject, before: JsonObject): void;
  /** Reads the value in order to compare it. */
  review(): JsonObject;
  /** Whether an event is a widget's own doing, as it starts up. */
  excuses(event: Event, slot: Slot): boolean;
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
  readonly gestures: Gestures = new Gestures({
    began: () => this.#unheard.began(),
    answered: () => this.#onAnswered(),
  });

  #host: FormElement;
  #population: Population;
  #hooks: Hooks;
  #listeners = new Listeners();
  #unheard: Unheard;
  #types = new Set<string>();
  #cause: Cause | undefined;
  #timer = 0;
  #frame = 0;
  #lastEvent: { value: JsonObject; detail: JsonObject } | undefined;

  constructor(host: FormElement, population: Population, hooks: Hooks) {
    this.#host = host;
    this.#population = population;
    this.#hooks = hooks;
    this.#unheard = new Unheard(population, hooks.review);
  }

  connect(): void {
    this.#listen(['input', 'change'], this.#onEdit);
    this.#listen(['slotchange'], () => this.schedule('structure'));
    // A button that was added in this very tick needs its owner before its click takes effect.
    this.#listen(['click'], () => this.#population.plan());
    this.gestures.connect(this.#host.ownerDocument);
  }

  disconnect(): void {
    this.#listeners.clear();
    this.gestures.disconnect();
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

  /** A script is about to write. A change to the structure that came before is still announced. */
  keepPending(): void {
    this.#population.plan();
    this.editing ||=
      this.#cause === 'structure' &&
      !equal(this.#population.read(), this.#population.life.announced);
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

  flush = (): void => this.#settle(this.#hooks.review(), this.gestures.isActive);

  announce(reason: SerializedReason, value = this.#population.read()): JsonObject {
    const detail = clone(value);
    this.#lastEvent = { value, detail };
    const { life } = this.#population;
    const event = new SerializedEvent(detail, reason);
    this.#hooks.announcing(event, value, life.announced);
    life.announced = value;
    this.#hooks.settled(value);
    emit(this.#host, event);
    return detail;
  }

  #settle(value: JsonObject, isAnswer: boolean): void {
    const cause = this.#causeOf(value, isAnswer);
    this.#cancel();
    if (equal(value, this.#population.life.announced)) this.#hooks.settled(value);
    else this.announce(!cause || cause === 'look' ? 'edit' : cause, value);
  }

  /** Widgets redraw at an edit, and may fire nothing. If the fields are the same, it was one. */
  #causeOf(value: JsonObject, isAnswer: boolean): Cause | undefined {
    const cause = this.#cause;
    const isPersons = (this.editing || isAnswer) && cause !== 'reset';
    const edited = this.#unheard.take(value, isPersons && cause !== 'edit');
    if (!edited.length) return cause;
    this.#population.life.on('edit');
    if (!this.editing) this.#hooks.edited(edited);
    return 'edit';
  }

  #onAnswered(): void {
    const value = this.#hooks.review();
    if (this.#cause || this.#unheard.hasNews(value)) this.#settle(value, true);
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
    if (isByScript()) return;
    const path = event.composedPath();
    const slot = this.#slotAt(path);
    // A list may fire `change` whenever it draws other options.
    const isRedraw =
      slot && event.type === 'change' && isUnmoved(slot, this.#population.plan().settings);
    if (isRedraw || (slot && this.#hooks.excuses(event, slot))) return this.schedule('look');
    this.#population.life.on('edit');
    // A control that isn't ready may fire events of its own, which must not cost it its value.
    if (slot && (event.isTrusted || this.gestures.isActive || !isUnready(slot.all[0]!)))
      release(slot);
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
