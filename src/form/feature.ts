import type { Options, Plan, Slot } from '../core/index.js';
import type { JsonObject, Path } from '../paths/index.js';
import type { Life } from '../record/index.js';
import type { PopulatedReason, SerializedEvent, SerializedReason } from './events.js';
import type { Fault, PathMessage } from './fault.js';

/** What plugs into `<smart-form>`. The members of its class become the element's. */
export interface Feature {
  prototype: object;
  /** Makes its controllers for one form. */
  controllers(form: Form): Controller[];
  /** Settings, each a property and an attribute of the element. */
  properties?: Record<string, Setting>;
  /** The attributes inside the form that it follows: a change makes a new plan. */
  markup?: string[];
}

export interface Setting {
  initial?: unknown;
  type?: typeof Number | typeof Boolean;
  /** The attribute's name if it isn't the property's, or `false` for none. */
  attribute?: string | false;
}

/** A controller takes part through whichever of these it has. */
export interface Controller {
  // The form tells every controller.
  connected?(): void;
  disconnected?(): void;
  /** A setting or an attribute of the element changed. */
  configured?(name: string): void;
  /** A new plan is about to be used. */
  planned?(plan: Plan): void;
  /** The page is about to read or write the value. */
  reading?(): void;
  /** This value is about to be compared with the loaded one, or the one last announced. */
  comparing?(value: JsonObject): void;
  /** A person edited the field at the start of this event path. */
  edited?(path: EventTarget[]): void;
  /** This event is about to fire. Listeners last heard `before`. */
  announcing?(event: SerializedEvent, value: JsonObject, before: JsonObject): void;
  /** The page reads `value`. */
  asked?(): void;
  /** What is in the fields is about to go. */
  replacing?(reason: 'load' | 'reset'): void;
  /** The fields were filled. */
  populated?(how: Filling): void;
  /** The value, or what is known of it, may have changed. */
  refreshed?(value: JsonObject, faults: Fault[]): void;

  // One feature tells the others.
  /** A submit begins. */
  submitting?(submitter: HTMLElement | null): void;
  /** The browser is about to submit the page by itself. */
  leaving?(event: SubmitEvent): void;
  /** This `submit` of a wrapped form is ours to send, unless a listener cancels it. */
  keeping?(event: SubmitEvent): void;
  /** A server refused the value. Rows may have moved since, so paths are the sent plan's. */
  rejected?(
    messages: PathMessage[],
    sentPlan: Plan,
    by: 'submit' | 'autosave',
    reason?: string,
  ): void;
  /** A merge moved the pristine value. This is the value now, with fields that were since disabled. */
  merged?(value: JsonObject): void;
  /** A server accepted the value that is now the pristine one. `merges` overrules `reply`. */
  accepted?(reply: unknown, merges?: boolean): void;

  // One feature asks, and the last to have plugged in answers.
  /** Whether an event from a field is a widget's own doing, and no edit. */
  excuses?(event: Event, slot: Slot): boolean;
  /** Whether an assignment was dealt with, as part of the record on screen. It is loaded if not. */
  assigned?(source: unknown, record: JsonObject): boolean;
  /** The same, for one that may be a server's reply. */
  replied?(assignment: Assignment): boolean;
  /** What a reset returns to, if not to the default: data in the fields' own shape. */
  resetData?(): JsonObject | undefined;
  /** Brings up to date what follows from other fields, before a read. Returns the plan then. */
  derive?(plan: Plan): Plan;
  /** What the fields themselves object to. */
  fieldFaults?(): Fault[];
  /** All that is invalid now. */
  faults?(value: JsonObject): Fault[];
  /** Settles when the verdict on the current value is known; `undefined` if it is. */
  judging?(): Promise<unknown> | undefined;
  /** Whether the form, or a part of it, is valid. With `shows`, the person is told what isn't. */
  validate?(shows: boolean, scope?: unknown): boolean;
  /** Whether a button is off for no other reason than that the form is invalid. */
  awaitsValidity?(button: HTMLElement): boolean;
  /** Whether the form sends by itself, whether it is doing so, and what a request must wait for. */
  traffic?(): { hasAction: boolean; isSending: boolean; queue: Promise<unknown> | undefined };
  send?(submitter: HTMLElement | null): void;
}

export interface Assignment {
  record: JsonObject;
  /** The record that was assigned before it. */
  previous: JsonObject | undefined;
  /** When the click or shortcut came that may have made it, or 0. */
  actedAt: number;
  /** Set once it is known to be no answer to `serialized`. */
  isNoAnswer?: boolean;
}

/** An `answer` is an assignment that is part of an edit. */
export type Filling = PopulatedReason | 'answer';

export type Hook<K extends keyof Controller> = NonNullable<Controller[K]>;

/** What a feature, or an element such as a repeat or an autosave, may use of a form. */
export interface Form {
  readonly element: FormElement;
  readonly internals: ElementInternals;
  /** The record on screen. */
  readonly life: Life;
  /** The `errors` part, for messages that have no other place. */
  readonly errorsPart: HTMLElement;
  /** Whether a person's edit is yet to be announced. */
  readonly isEditing: boolean;
  /** Whether what changes now may be in answer to a click or a key. */
  readonly isAnswering: boolean;
  plan(): Plan;
  /** Makes a new plan, after a change that no observer follows. */
  replan(): void;
  read(): JsonObject;
  /** Tells the controllers of the current value. Returns its faults. */
  refresh(): Fault[];
  /** Fires `serialized` now. */
  announce(reason: SerializedReason): JsonObject;
  /** Fires `serialized` soon, if the value has changed. */
  schedule(cause: Cause): void;
  /** Writes data into the record on screen, and leaves the caret where it is. */
  rewrite(data: JsonObject, patch: boolean): void;
  /** Tells the controllers, and then the page, that the fields were filled. */
  filled(how: Filling, reason: PopulatedReason): void;
  /** A script put someone's work into the fields, with no event. */
  restored(): void;
  /** The fields have returned to their markup. */
  afterReset(): void;
  /** The record's life has accepted a value. */
  afterSave(): void;
  markPristine(): void;
  /** Takes what is at these paths as having been loaded, and announces nothing. */
  takeAsLoaded(paths: Path[]): void;
  /** Takes what a nested form has at these paths as having been loaded. */
  absorb(nested: Element, paths: Path[]): void;
  tell<K extends keyof Controller>(hook: K, ...args: Parameters<Hook<K>>): void;
  ask<K extends keyof Controller>(
    hook: K,
    ...args: Parameters<Hook<K>>
  ): ReturnType<Hook<K>> | undefined;
  /** Every controller. An element inside the form may add one of its own. */
  readonly controllers: Set<Controller>;
}

/** `look` is a reason to compare, when it isn't known that anything changed. */
export type Cause = 'look' | 'structure' | 'edit' | 'reset';

/** Each feature adds the types of its members here. */
export interface FeatureMembers {}

export interface FormElement extends HTMLElement, FeatureMembers {
  readonly name: string;
  readonly disabled: boolean;
  readonly form: HTMLFormElement | null;
  readonly options: Options;
  readonly updateComplete: Promise<boolean>;
}
