import { equal, valueAt, type JsonObject, type Path } from '../paths/index.js';
import { alike, idOf, isEmpty } from './likeness.js';
import { differences, disagreements, hasAtAnEnd, overlap, similar } from './resemblance.js';

/** How long an app may take to answer, in ms. */
export const PATIENCE = 5000;
/** An app that answers within this time has seen each edit before it next renders. */
const PROMPT = 30;
const REMEMBERED = 64;

/** A value that listeners were told of. */
export interface Question {
  value: JsonObject;
  before: JsonObject;
  at: number;
  /** `unread` until the page has looked at the value, without which it can't answer. */
  state: 'unread' | 'open' | 'answered';
  /** Whether a person made the change. */
  isEdit: boolean;
}

/** The circumstances of an assignment. */
export interface Moment {
  now: number;
  /** The form's value. */
  value: JsonObject;
  /** Whether the latest question's listeners are running, or its task has yet to end. */
  turn: 'listening' | 'ending' | 'over';
  /** Whether a click or a shortcut is being handled, or one came since the latest question. */
  action: 'now' | 'earlier' | 'none';
  /** Whether there is an edit that no one has been told of. */
  isEditing: boolean;
  /** Whether this is the very object that was assigned last. */
  isSameObject: boolean;
  /** Whether the form is known to get its value from a framework's renders. */
  isRendered: boolean;
  /** Whether a person's key, or the like, is being handled in one of the fields. */
  isTyping: boolean;
}

/** An `edit` is written into the record on screen; `asked` is the value that it starts from. */
export type Meaning = { is: 'load' | 'stale' } | { is: 'edit'; asked: JsonObject };

const LOAD: Meaning = { is: 'load' };
const STALE: Meaning = { is: 'stale' };

type Same = (shown: unknown, given: unknown) => boolean;

/** Tells an app's answer to `serialized` from the load of a record. Nothing marks it as one. */
export class Answers {
  /** The record that was assigned last, and whether it was loaded. */
  last: { record: JsonObject; wasLoaded: boolean } | undefined;

  #questions: Question[] = [];
  /** How the app has answered so far. */
  #pace: 'never' | 'prompt' | 'late' = 'never';

  ask(value: JsonObject, before: JsonObject, isEdit: boolean, at: number): Question {
    const question: Question = { value, before, at, isEdit, state: 'unread' };
    this.#questions = [...this.#questions.slice(1 - REMEMBERED), question];
    return question;
  }

  /** Another record is on screen. */
  forget(): void {
    this.#questions = [];
  }

  /** Whether a render has only assigned again what it did before, which is no news. */
  isRepeat(record: JsonObject, moment: Moment): boolean {
    const { last } = this;
    if (!last || moment.turn === 'listening' || !equal(record, last.record)) return false;
    if (moment.isTyping && moment.isSameObject && moment.action !== 'now') return true;
    if (!this.#open({ now: moment.now, action: 'earlier' }).length)
      return (
        !last.wasLoaded ||
        (moment.isEditing && (moment.isRendered || (this.#pace !== 'never' && moment.isSameObject)))
      );
    if (moment.action === 'now' || this.#pace === 'prompt') return false;
    if (this.#matching(record, moment, alike)) return false;
    return this.#pace === 'late' || moment.isRendered || moment.turn === 'ending';
  }

  /** `undefined` for what answers no question, and yet may be this record. */
  meaningOf(record: JsonObject, moment: Moment): Meaning | undefined {
    const newest = this.#questions.at(-1);
    if (!newest || !Object.keys(record).length) return LOAD;
    const { value, turn } = moment;
    if (this.#isAnother(record, value)) return LOAD;
    const question =
      turn === 'listening'
        ? newest
        : (this.#matching(record, moment, alike) ??
          this.#matching(record, moment, similar) ??
          this.#nextInLine(record, moment));
    if (!question) return;

    question.state = 'answered';
    const isOvertaken = this.#isOvertaken(question, moment);
    this.#pace = isOvertaken || moment.now - question.at > PROMPT ? 'late' : 'prompt';
    if (turn === 'listening') return { is: 'edit', asked: value };
    return isOvertaken ? STALE : { is: 'edit', asked: question.value };
  }

  undoOrLoad(record: JsonObject, { value }: Moment): Meaning {
    return this.#isUndo(record, value) ? { is: 'edit', asked: value } : LOAD;
  }

  #isAnother(record: JsonObject, value: JsonObject): boolean {
    const [id, known] = [idOf(record), idOf(this.last?.record) || idOf(value)];
    const isOtherId = id ? !!known && id !== known : !!known && 'id' in record;
    // A person may be editing the id itself.
    return isOtherId && (!similar(idOf(value), id) || !id || !!disagreements(value, record).length);
  }

  #isOvertaken(question: Question, { value, isEditing }: Moment): boolean {
    const later = this.#questions.slice(this.#questions.indexOf(question) + 1);
    return (isEditing || later.some(({ isEdit }) => isEdit)) && !equal(question.value, value);
  }

  /** The questions that may yet be answered. A store may skip some, or answer out of turn. */
  #open({ now, action }: Pick<Moment, 'now' | 'action'>): Question[] {
    const passed = this.#questions.findLastIndex(({ state }) => state === 'answered');
    return this.#questions.filter(
      ({ state, at }, i) =>
        state === 'open' && now - at < PATIENCE && (i > passed || action === 'none'),
    );
  }

  /** Finds the question whose edit the record has, and most of whose other values. */
  #matching(record: JsonObject, moment: Moment, same: Same): Question | undefined {
    const { action } = moment;
    const isWary = action === 'now' || (action === 'earlier' && this.#pace === 'never');
    return this.#open(moment).find((question) => {
      const { value } = question;
      const edits = differences(value, question.before);
      const named = edits.filter((path) => valueAt(record, path) !== undefined);
      if (!named.every((path) => same(valueAt(value, path), valueAt(record, path)))) return false;
      const others = disagreements(value, record).length;
      if (!isWary && named.length) return this.#mostlyAgrees(record, question, named, others);
      // A click may be an Undo, which goes back; what follows one may be a Save's reply.
      const isInTurn = this.#isOvertaken(question, moment) === (action !== 'now');
      const isLatest = question === this.#questions.at(-1);
      return (
        !others &&
        overlap(value, record) + named.length > 0 &&
        (!isWary || (action === 'now' ? isLatest && this.#pace !== 'never' : isInTurn))
      );
    });
  }

  #mostlyAgrees(record: JsonObject, { value }: Question, edits: Path[], others: number): boolean {
    if (!others || (idOf(record) && idOf(record) === idOf(this.last?.record))) return true;
    // Only this record can have gained an id, and then nothing else would differ.
    if (idOf(record) && this.last && !idOf(this.last.record) && !idOf(value)) return false;
    // An app may work out a value or two. A tick or a blank that two records share says little.
    const isTelling = edits.some((path) => {
      const part = valueAt(value, path);
      return !isEmpty(part) && part !== true;
    });
    const allowance = isTelling || this.#pace !== 'never' ? 2 : 0;
    return others <= Math.max(0, overlap(value, record) - others - edits.length) + allowance;
  }

  /** An app that is known to answer may change a value past recognition, as by a limit. */
  #nextInLine(record: JsonObject, moment: Moment): Question | undefined {
    const [question] = this.#open({ now: moment.now, action: 'earlier' });
    if (!question || moment.action !== 'none') return;
    const { value, before } = question;
    const others = disagreements(value, record).filter((path) =>
      equal(valueAt(value, path), valueAt(before, path)),
    ).length;
    const rest = overlap(value, record) - differences(value, before).length - others;
    const isSameId = !!idOf(record) && idOf(record) === idOf(this.last?.record);
    if (this.#pace !== 'never')
      return isSameId || others <= Math.max(rest, 0) ? question : undefined;
    const isDressedUp = differences(value, before).every((path) =>
      hasAtAnEnd(valueAt(record, path), valueAt(value, path)),
    );
    const isFresh = (moment.turn === 'ending' || isDressedUp) && !equal(record, this.last?.record);
    return isFresh && !others && (isSameId || rest > 0) ? question : undefined;
  }

  /** Whether the record is a value that the form had earlier in this record's life. */
  #isUndo(record: JsonObject, value: JsonObject): boolean {
    return (
      disagreements(value, record).length > 0 &&
      this.#questions.some(
        (earlier) =>
          earlier.state !== 'unread' &&
          overlap(earlier.value, record) > 0 &&
          similar(earlier.value, record),
      )
    );
  }
}
