import type { ReactiveController } from 'lit';
import type { Plan } from '../core/index.js';
import { report } from '../fields/index.js';
import { faceOf, type FormHost, type Population } from '../form/index.js';
import type { Owners } from '../native/index.js';
import type { JsonObject } from '../paths/index.js';
import type { PathMessage } from '../sending/index.js';
import { fieldFaults, locate, nestedForms, type Fault, type Validatable } from './faults.js';
import { Messages } from './messages.js';
import { SchemaJudge } from './schema.js';

const inTreeOrder = ({ elements: [a] }: Fault, { elements: [b] }: Fault): number =>
  !a || !b ? +!a - +!b : a === b ? 0 : a.compareDocumentPosition(b) & 4 ? -1 : 1;

/** Gathers every source of invalidity into one verdict, and decides which messages show. */
export class Validation implements ReactiveController {
  readonly messages = new Messages();
  /** True while we make fields fire `invalid` ourselves. */
  checking = false;

  #host: FormHost;
  #records: Population;
  #owners: Owners;
  #judge: SchemaJudge;
  #given: Fault[] = [];
  #fromServer = false;
  /** The fields whose messages show; `undefined` stands for the form as a whole. */
  #showing = new Set<Element | undefined>();
  /** The fields to which we gave a custom validity. */
  #marked: [Validatable, message: string][] = [];
  #visible = new Set<Fault>();
  #edited = new Set<EventTarget>();

  constructor(host: FormHost, records: Population, owners: Owners, onVerdict: () => void) {
    this.#host = host;
    this.#records = records;
    this.#owners = owners;
    this.#judge = new SchemaJudge(host, onVerdict);
    host.addController(this);
  }

  hostDisconnected(): void {
    this.#unmark();
    this.messages.show([]);
  }

  /** Finds what is invalid now, and brings the messages that show up to date. */
  faults(value: JsonObject = this.#records.read()): Fault[] {
    const plan = this.#records.plan();
    const had = this.#showing.size + this.#visible.size;
    this.#unmark();
    this.#judge.judge(this.#host.schema, value);
    const edited = this.#edited;
    const isEdited = ({ elements }: Fault): boolean =>
      elements.length ? elements.some((element) => edited.has(element)) : edited.size > 0;
    this.#given = this.#given.filter(
      (fault) => fault.elements[0]?.isConnected !== false && !isEdited(fault),
    );
    const faults = [
      ...fieldFaults(plan, this.#owners.find<Validatable>(':invalid:not(form,fieldset)')),
      ...this.#given,
      ...locate(plan, this.#judge.issues),
    ];
    for (const fault of edited.size ? faults : [])
      if (isEdited(fault)) this.#showing.delete(fault.elements[0]);
    edited.clear();
    if (had) this.#present(faults);
    return faults;
  }

  /** Settles when every asynchronous schema has judged the value; `undefined` if they have. */
  judging(): Promise<unknown> | undefined {
    if (this.#host.schema) this.#judge.judge(this.#host.schema, this.#records.read());
    const pending = nestedForms(this.#records.plan())
      .map((form) => faceOf(form)!.judging())
      .concat(this.#judge.pending)
      .filter(Boolean);
    // The value may change while we wait, and then needs a verdict of its own.
    return pending.length ? Promise.all(pending).then(() => this.judging()) : undefined;
  }

  /** Fires `invalid` on the fields that are, as a native form does. */
  check(): boolean {
    const faults = this.faults();
    this.checking = true;
    for (const { elements, native } of faults) if (native) elements[0]!.checkValidity?.();
    this.checking = false;
    return !faults.length;
  }

  /** Shows every message and, with `focus`, goes to the first. Returns whether there is none. */
  report(focus = true): boolean {
    const faults = this.faults().sort(inTreeOrder);
    this.#reveal(faults, focus);
    return !faults.length;
  }

  /** Replaces the messages that were given from outside. With `sentPlan`, they are a server's. */
  give(messages: PathMessage[], sentPlan?: Plan): void {
    const fromServer = !!sentPlan;
    this.faults();
    this.#given = locate(sentPlan ?? this.#records.plan(), messages).sort(inTreeOrder);
    this.#fromServer = fromServer;
    this.#reveal(this.#given, fromServer, this.faults());
  }

  /** A new attempt asks the server again, as the cure for its message may be in another field. */
  forgetServer(): void {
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

  clear(): void {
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

  #reveal(fresh: Fault[], focus: boolean, all = fresh): void {
    for (const { elements, message, path } of fresh) {
      this.#showing.add(elements[0]);
      if (!elements[0] && path)
        report(this.#host, 'unplaced-error', `has a message with no field: ${message}`, path);
    }
    this.#present(all);
    const first = fresh.find(
      ({ elements: [element] }) => element && !element.matches(':disabled,[type=hidden]'),
    );
    if (!focus || !first) return;
    const element = first.elements[0]!;
    this.checking = true;
    for (const { elements, native } of fresh) {
      if (native && (elements[0] !== element || this.#visible.has(first)))
        elements[0]!.checkValidity?.();
    }
    if (!this.#visible.has(first)) element.reportValidity?.();
    this.checking = false;
    element.focus();
  }

  #present(faults: Fault[]): void {
    const host = this.#host;
    const shown = faults.filter(({ elements }) => this.#showing.has(elements[0]));
    this.#showing = new Set(shown.map(({ elements }) => elements[0]));
    const before = this.messages.summary.join();
    const outlets = shown.length
      ? [
          ...host.querySelectorAll<HTMLElement>('[data-error-for]'),
          ...this.#owners.find<HTMLElement>('[data-error-for]'),
        ]
      : [];
    this.#visible = this.messages.show(shown, this.#records.plan(), [...new Set(outlets)]);
    if (before !== this.messages.summary.join()) host.requestUpdate();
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
