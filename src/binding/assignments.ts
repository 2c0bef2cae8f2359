import { applyHook } from '../core/index.js';
import { Listeners } from '../dom/index.js';
import { isRenderedByReact, quietly } from '../fields/index.js';
import type { Assignment, Controller, Filling, Form, SerializedEvent } from '../form/index.js';
import { diff, equal, merge, type JsonObject } from '../paths/index.js';
import { Answers, updated, type Moment, type Question } from '../record/index.js';

const TYPING = ['keydown', 'keyup', 'input', 'change', 'focusin', 'focusout'];

const isShortcut = ({ ctrlKey, metaKey, key }: KeyboardEvent): boolean =>
  ctrlKey || metaKey || key === 'Escape';

/** Takes an assignment that answers `serialized` as part of that edit, and not as a new record. */
export class Assignments implements Controller {
  #form: Form;
  #answers = new Answers();
  #listeners = new Listeners();
  #lastSource: WeakRef<object> | undefined;
  /** The latest announcement, until its task is over. */
  #turn: { event: Event; question: Question } | undefined;
  /** The click, shortcut or submit that came since the latest announcement. */
  #action: Event | undefined;
  #actedAt = 0;

  /** The latest event of a person's in the fields. A page may render for any of them. */
  #typing: Event | undefined;

  constructor(form: Form) {
    this.#form = form;
  }

  connected(): void {
    this.#listeners.add(this.#form.element.ownerDocument, ['click', 'keydown'], (event) => {
      if (event.type !== 'click' && !isShortcut(event as KeyboardEvent)) return;
      this.#action = event;
      this.#actedAt = Date.now();
    });
    this.#listeners.add(this.#form.element, TYPING, (event) => {
      if (event.isTrusted) this.#typing = event;
    });
  }

  disconnected(): void {
    this.#listeners.clear();
    this.#action = this.#typing = undefined;
  }

  announcing(event: SerializedEvent, value: JsonObject, before: JsonObject): void {
    const { reason, detail } = event;
    // What is assigned in answer to a submit is as a rule a reply, or the next record.
    this.#action = reason === 'submit' || reason === 'call' ? event : undefined;
    this.#actedAt = 0;
    if (equal(value, before)) return;
    const question = this.#answers.ask(value, before, reason !== 'structure', Date.now());
    const turn = (this.#turn = { event, question });
    setTimeout(() => this.#turn === turn && (this.#turn = undefined));
    Object.defineProperty(event, 'detail', { get: () => (markRead(question), detail) });
  }

  asked(): void {
    if (this.#turn?.event.eventPhase) markRead(this.#turn.question);
  }

  populated(how: Filling): void {
    const answers = this.#answers;
    if (how === 'load') answers.forget();
    // After a patch, to assign the last answer again is to go back to it.
    if (how === 'patch' && answers.last) answers.last.wasLoaded = true;
  }

  assigned(source: unknown, record: JsonObject): boolean {
    const answers = this.#answers;
    const moment = this.#moment(source);
    if (answers.isRepeat(record, moment)) return true;
    const actedAt =
      moment.action === 'none' ? 0 : moment.action === 'now' ? Infinity : this.#actedAt;
    const assignment = { record, previous: answers.last?.record, actedAt };
    const isTaken = this.#form.ask('replied', assignment) || this.#answer(assignment, moment);
    answers.last = { record, wasLoaded: !isTaken };
    this.#lastSource = source && typeof source === 'object' ? new WeakRef(source) : undefined;
    return isTaken;
  }

  #moment(source: unknown): Moment {
    const form = this.#form;
    const event = this.#turn?.event;
    const action = this.#action;
    let value: JsonObject | undefined;
    return {
      now: Date.now(),
      get value() {
        return (value ??= quietly(() => form.read()));
      },
      turn: !event || event === action ? 'over' : event.eventPhase ? 'listening' : 'ending',
      action: action?.eventPhase ? 'now' : action && !form.isEditing ? 'earlier' : 'none',
      isTyping: !!this.#typing?.eventPhase,
      isRendered: isRenderedByReact(form.element),
      isEditing: form.isEditing,
      isSameObject: source === this.#lastSource?.deref(),
    };
  }

  #answer(assignment: Assignment, moment: Moment): boolean {
    const form = this.#form;
    const { record } = assignment;
    let meaning = this.#answers.meaningOf(record, moment);
    if (!meaning && form.ask('replied', { ...assignment, isNoAnswer: true })) return true;
    meaning ??= this.#answers.undoOrLoad(record, moment);
    if (meaning.is !== 'edit') return meaning.is === 'stale';
    const { value } = moment;
    const last = this.#answers.last?.record;
    const next = updated(record, meaning.asked, value, last) as JsonObject;
    if (equal(next, value)) return true;
    // An app that only adds the keys that it added last time has changed no field.
    const added = diff(next, [value]);
    const isIdle =
      Object.keys(added).every((key) => !(key in value)) && equal(merge(last, added), last);
    if (isIdle && !form.plan().settings.keepUnknown) return true;
    form.rewrite(applyHook(form.plan(), 'beforePopulate', next), false);
    if (equal(form.read(), value)) return true;
    form.life.on('patch');
    form.filled('answer', 'patch');
    return true;
  }
}

function markRead(question: Question): void {
  if (question.state === 'unread') question.state = 'open';
}
