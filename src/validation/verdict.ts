import type { Plan } from '../core/index.js';
import { isRemoved } from '../dom/index.js';
import { report } from '../fields/index.js';
import {
  findOwn,
  firstReachable,
  inTreeOrder,
  nestedForms,
  type Controller,
  type Fault,
  type Form,
  type FormElement,
  type PathMessage,
  type Validatable,
} from '../form/index.js';
import type { JsonObject } from '../paths/index.js';
import { locate } from './locate.js';
import { Messages } from './messages.js';
import { SchemaJudge } from './schema.js';

/** Gathers every source of invalidity into one verdict, and decides which messages show. */
export class Verdict implements Controller {
  #messages: Messages;
  #host: FormElement;
  #form: Form;
  #judge: SchemaJudge;
  #given: Fault[] = [];
  #fromServer = false;
  /** The fields whose messages show; `undefined` stands for the form as a whole. */
  #showing = new Set<Element | undefined>();
  /** The fields to which we gave a custom validity. */
  #marked: [Validatable, message: string][] = [];
  #visible = new Set<Fault>();
  #edited = new Set<EventTarget>();

  constructor(form: Form) {
    this.#host = form.element;
    this.#form = form;
    this.#messages = new Messages(form);
    this.#judge = new SchemaJudge(form.element, () => form.refresh());
  }

  disconnected(): void {
    this.#unmark();
    this.#messages.show([]);
  }

  configured(name: string): void {
    if (name === 'schema') this.#form.refresh();
  }

  /** Finds what is invalid now, and brings the messages that show up to date. */
  faults(value: JsonObject = this.#form.read()): Fault[] {
    const plan = this.#form.plan();
    const had = this.#showing.size + this.#visible.size;
    this.#unmark();
    this.#judge.judge(this.#host.schema ?? undefined, value);
    const edited = this.#edited;
    const isEdited = ({ elements }: Fault): boolean =>
      elements.length ? elements.some((element) => edited.has(element)) : edited.size > 0;
    this.#given = this.#given.filter(
      (fault) => fault.elements[0]?.isConnected !== false && !isEdited(fault),
    );
    const faults = [
      ...this.#form.ask('fieldFaults')!,
      ...this.#given,
      ...locate(plan, this.#judge.issues).filter(({ elements: [el] }) => !el || !isRemoved(el)),
    ];
    for (const fault of edited.size ? faults : [])
      if (isEdited(fault)) this.#showing.delete(fault.elements[0]);
    edited.clear();
    if (had) this.#present(faults);
    return faults;
  }

  /** Settles when every asynchronous schema has judged the value; `undefined` if they have. */
  judging(): Promise<unknown> | undefined {
    if (this.#host.schema) this.#judge.judge(this.#host.schema, this.#form.read());
    const pending = nestedForms(this.#form.plan())
      .map((form) => form.ask('judging'))
      .concat(this.#judge.pending)
      .filter(Boolean);
    // The value may change while we wait, and then needs a verdict of its own.
    return pending.length ? Promise.all(pending).then(() => this.judging()) : undefined;
  }

  show(faults: Fault[]): Set<Fault> {
    this.#reveal(faults);
    return this.#visible;
  }

  rejected(messages: PathMessage[], sentPlan: Plan, by: string): void {
    this.give(messages, sentPlan);
    // An autosave's reply comes while the person is typing elsewhere.
    if (by === 'submit') firstReachable(this.#given)?.elements[0]!.focus();
  }

  accepted(): void {
    if (this.#fromServer) this.#given = [];
  }

  /** Replaces the messages that were given from outside. With `sentPlan`, they are a server's. */
  give(messages: PathMessage[], sentPlan?: Plan): void {
    this.faults();
    this.#given = locate(sentPlan ?? this.#form.plan(), messages).sort(inTreeOrder);
    this.#fromServer = !!sentPlan;
    this.#reveal(this.#given, this.faults());
  }

  /** A new attempt asks the server again, as the cure for its message may be in another field. */
  submitting(): void {
    this.#given = this.#fromServer ? [] : this.#given.filter(({ elements }) => elements.length);
  }

  /**
   * Notes an edit, whose field's messages go at the next verdict. Changing the field now could make
   * a control render before its own listener has seen the key.
   */
  edited(path: EventTarget[]): void {
    if (this.#showing.size || this.#given.length)
      for (const target of path) this.#edited.add(target);
  }

  replacing(): void {
    this.#given = [];
    this.#showing.clear();
    this.#unmark();
    this.#present([]);
  }

  #unmark(): void {
    for (const [element, message] of this.#marked.splice(0)) {
      // The page may have set a message of its own since. A disabled field tells none.
      if ([message, ''].includes(element.validationMessage ?? '')) element.setCustomValidity!('');
    }
  }

  #reveal(fresh: Fault[], all = fresh): void {
    for (const { elements, message, path } of fresh) {
      this.#showing.add(elements[0]);
      if (!elements[0] && path)
        report(this.#host, 'unplaced-error', `has a message with no field: ${message}`, path);
    }
    this.#present(all);
  }

  #present(faults: Fault[]): void {
    const host = this.#host;
    const shown = faults.filter(({ elements }) => this.#showing.has(elements[0]));
    this.#showing = new Set(shown.map(({ elements }) => elements[0]));
    const outlets = shown.length
      ? [
          ...host.querySelectorAll<HTMLElement>('[data-error-for]'),
          ...findOwn<HTMLElement>(this.#form.plan(), '[data-error-for]'),
        ]
      : [];
    this.#visible = this.#messages.show(shown, this.#form.plan(), [...new Set(outlets)]);
    for (const {
      elements: [element],
      message,
      native,
    } of shown) {
      if (native || !element?.setCustomValidity || element.validity?.valid === false) continue;
      element.setCustomValidity(message);
      this.#marked.push([element, element.validationMessage ?? message]);
    }
  }
}
