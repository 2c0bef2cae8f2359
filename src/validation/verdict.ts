import type { Plan } from '../core/index.js';
import {
  inTreeOrder,
  nestedForms,
  type Controller,
  type Fault,
  type Form,
  type PathMessage,
} from '../form/index.js';
import type { JsonObject } from '../paths/index.js';
import { Given } from './given.js';
import { locate } from './locate.js';
import { Marks } from './marks.js';
import { placesOf } from './places.js';
import { SchemaJudge } from './schema.js';
import { Validators, type Covers } from './validators.js';
import { Wording } from './wording.js';

/** This form's verdict, and those of the forms inside it. */
const verdictsIn = (form: Form): Verdict[] => [
  ...[...form.controllers].filter((controller) => controller instanceof Verdict),
  ...nestedForms(form.plan()).flatMap(verdictsIn),
];

/** Gathers every source of invalidity into one verdict, in the page's words. */
export class Verdict implements Controller {
  readonly marks = new Marks();

  #form: Form;
  #judge: SchemaJudge;
  #validators: Validators;
  #wording: Wording;
  #given = new Given();
  #edited = new Set<EventTarget>();

  constructor(form: Form) {
    this.#form = form;
    this.#judge = new SchemaJudge(form);
    this.#validators = new Validators(form);
    this.#wording = new Wording(form);
  }

  disconnected(): void {
    this.marks.keep();
    this.#validators.clear();
  }

  configured(name: string): void {
    if (name === 'messages') for (const each of verdictsIn(this.#form)) each.#wording.changed();
    if (['schema', 'validators', 'messages'].includes(name)) this.#form.refresh();
  }

  /** Finds what is invalid now. */
  faults(value: JsonObject = this.#form.read()): Fault[] {
    const edited = this.#edited;
    this.#edited = new Set();
    const plan = this.#form.plan();
    const judged = [...this.#given.faults(plan, value, edited), ...this.#judge.faults(value)];
    const checked = this.#validators.faults(value);
    const word = (faults: Fault[]): Fault[] => {
      const places = faults.length ? placesOf(plan) : undefined;
      return faults.map((fault) => this.#wording.word(fault, places!));
    };
    const [ours, validators] = [word(judged), word(checked)];
    this.marks.keep([...ours, ...validators], edited);
    const own = this.#form.ask('fieldFaults')!.filter((f) => f.path || !this.marks.isEcho(f));
    // "Fill in this field" says enough, whatever a validator makes of a blank.
    const faulty = new Set(checked.length ? own.map(({ elements }) => elements[0]) : []);
    return [...word(own), ...ours, ...validators.filter((f) => !faulty.has(f.elements[0]))];
  }

  /** Settles when every schema and validator has judged the value; `undefined` if they have. */
  judging(): Promise<unknown> | undefined {
    const { schema, validators } = this.#form.element;
    const value = schema || validators ? this.#form.read() : undefined;
    if (value) this.#judge.judge(value);
    const pending = nestedForms(this.#form.plan())
      .map((form) => form.ask('judging'))
      .concat(this.#judge.pending, value && this.#validators.settle(value))
      .filter(Boolean);
    // The value may change while we wait, and then needs a verdict of its own.
    return pending.length ? Promise.all(pending).then(() => this.judging()) : undefined;
  }

  /** A verdict on these fields is about to be given. Only one that `shows` starts slow checks. */
  prepare(shows: boolean, holds?: (element: Element) => boolean): void {
    const covers: Covers = (element, isSlow) => (shows || !isSlow) && holds?.(element) !== false;
    for (const each of verdictsIn(this.#form)) {
      if (shows) each.#wording.forget();
      if (!each.#form.element.validators) continue;
      each.#validators.settle(each.#form.read(), covers);
      if (!shows) continue;
      each.#validators.decided();
      each.#validators.reportUnused();
    }
  }

  /** Makes a test for whether a field's validator, or with `bySchema` a schema, is yet to answer. */
  awaited(bySchema: boolean): (element: Element) => boolean {
    const all = verdictsIn(this.#form);
    if (bySchema && all.some((each) => each.#judge.pending)) return () => true;
    const sets = all.map((each) => each.#validators.checking);
    return (element) => sets.some((checking) => checking.has(element));
  }

  /** Replaces the messages that were given from outside. With `sentPlan`, they are a server's. */
  give(messages: PathMessage[], sentPlan?: Plan): Fault[] {
    const form = this.#form;
    this.faults();
    const faults = locate(sentPlan ?? form.plan(), messages).sort(inTreeOrder);
    this.#given.replace(faults, sentPlan && (form.life.request?.value ?? form.read()));
    return faults;
  }

  submitting(): void {
    this.#given.submitting();
  }

  accepted(): void {
    this.#given.accepted();
  }

  /**
   * Notes an edit, whose field's messages go at the next verdict. Changing the field now could make
   * a control render before its own listener has seen the key.
   */
  edited(path: EventTarget[]): void {
    for (const target of path) this.#edited.add(target);
  }

  replacing(): void {
    this.#given.replace([]);
    this.#validators.clear();
    this.marks.keep();
  }
}
