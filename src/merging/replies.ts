import { toRecord } from '../core/index.js';
import { causeOf, reportOnce } from '../fields/index.js';
import type { Assignment, Controller, Form } from '../form/index.js';
import { diff, equal, isObject, merge, type JsonObject } from '../paths/index.js';
import { alike, idOf, overlap, PATIENCE, type Life } from '../record/index.js';
import { reportUnkeptKeys } from './unkept-keys.js';
import { mergeForm } from './merge-form.js';

interface Reply {
  data: JsonObject;
  life: Life;
  at: number;
}

/** Whether an element's `reply` setting asks for a merge. */
export function mergesReplies(element: Element & { reply?: string }): boolean {
  const { reply } = element;
  if (reply && reply !== 'merge' && reply !== 'ignore')
    reportOnce(element, 'bad-option', `ignores reply="${reply}". Use merge or ignore.`);
  return reply === 'merge';
}

const holds = (record: JsonObject | undefined, part: JsonObject): boolean =>
  equal(merge(record, part), record);

/** Whether a store has just taken this reply in, alone or over what it had. */
const isMadeOf = ({ record, previous }: Assignment, { data }: Reply): boolean =>
  equal(record, data) ||
  equal(record, data.data) ||
  (holds(record, data) && !holds(previous, data));

/** Takes the server's replies into the form: by `reply="merge"`, or when the page assigns them. */
export class Replies implements Controller {
  #form: Form;
  /** The replies that a store may yet assign, oldest first. */
  #recent: Reply[] = [];
  #latest: Reply | undefined;
  /** When this life was last saved, until the page has assigned something for that. */
  #saved: Omit<Reply, 'data'> | undefined;

  /** An autosave brings this along to a form that lacks it. */
  static of(form: Form): Replies {
    if (!instances.has(form)) instances.set(form, new Replies(form));
    return instances.get(form)!;
  }

  private constructor(form: Form) {
    this.#form = form;
  }

  accepted(data: unknown, merges = mergesReplies(this.#form.element)): void {
    const form = this.#form;
    this.#latest = undefined;
    this.#saved = { life: form.life, at: Date.now() };
    if (!isObject(data) || !Object.keys(data).length) return;
    this.#latest = { data, life: form.life, at: Date.now() };
    this.#recent = [...this.#current, this.#latest];
    try {
      if (!merges) return;
      mergeForm(form, toRecord(data, form.element), { isReply: true });
      reportUnkeptKeys(form.plan());
    } catch (error) {
      reportOnce(form.element, 'unfit-value', `can't merge the server's reply. ${causeOf(error)}`);
    }
  }

  replied(assignment: Assignment): boolean {
    const form = this.#form;
    const { life } = form;
    const { record, previous, actedAt, isNoAnswer } = assignment;
    if (isNoAnswer) {
      if (!this.#followsSave(assignment)) return false;
    } else if (life.delivery !== 'confirmed') {
      const reply = this.#current.findLast(
        (each) => actedAt < each.at && isMadeOf(assignment, each),
      );
      if (!reply) return false;
      this.#recent = this.#recent.filter((each) => each !== reply);
      // A later save has been confirmed since.
      if (reply !== this.#latest) return true;
    }
    const [id, known] = [idOf(record), idOf(life.pristine) || idOf(life.source)];
    if (id && known && id !== known) return false;

    this.#saved = undefined;
    const sent = life.pristine;
    const value = form.read();
    if (equal(record, value)) return true;
    const wasTyped = !equal(value, sent);
    const reply = this.#latest && isMadeOf(assignment, this.#latest) && this.#latest.data;
    // With nothing to keep, what may well be the next record is loaded as one.
    if (!wasTyped && !(id && known) && !reply) return false;
    // A store that lays the reply over its state may be behind the form in the rest.
    const isLaidOver = reply && previous && !equal(record, reply) && holds(record, reply);
    const news = isLaidOver ? (merge(diff(record, [previous]), reply) as JsonObject) : record;
    mergeForm(form, news, {
      whole: !isLaidOver,
      isReply: true,
      reason: wasTyped ? 'merge' : 'load',
    });
    if (wasTyped) this.#keepUnsaved(sent);
    return true;
  }

  /** Whether this is the saved record in another shape, or fetched again, and would wipe typing. */
  #followsSave({ record, actedAt }: Assignment): boolean {
    const { life, at = 0 } = this.#saved ?? {};
    if (life !== this.#form.life || actedAt >= at || Date.now() - at > PATIENCE) return false;
    const { pristine, source } = life;
    const isSame = idOf(record)
      ? idOf(record) === (idOf(pristine) || idOf(source))
      : overlap(pristine, record) > 0 && alike(pristine, record);
    return isSame && !equal(this.#form.read(), pristine);
  }

  #keepUnsaved(sent: JsonObject): void {
    const form = this.#form;
    const { life } = form;
    // The store has yet to hear that the newer typing stayed.
    life.announced = life.pristine;
    form.schedule('edit');
    // Or the page put that typing into its record, and still the server lacks it.
    life.ledger.doubt(sent);
    if (equal(form.read(), life.pristine)) life.ledger.amend(sent);
    form.refresh();
  }

  get #current(): Reply[] {
    const { life } = this.#form;
    return this.#recent.filter((each) => each.life === life && Date.now() - each.at < PATIENCE);
  }
}

const instances = new WeakMap<Form, Replies>();
