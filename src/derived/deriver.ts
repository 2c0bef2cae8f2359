import type { Plan } from '../core/index.js';
import { isPageForm, Listeners } from '../dom/index.js';
import type { Controller, Form } from '../form/index.js';
import { equal, type JsonObject } from '../paths/index.js';
import { onlyConsequences } from './consequences.js';
import { correctEntries, derivedEntries } from './entries.js';
import { orderCells, update, type Cell } from './graph.js';
import type { Kind } from './kind.js';
import { isAmiss, Problems } from './problems.js';

/** Cells are in order, so a round or two will do. This only stops a page that undoes our work. */
const MAX_ROUNDS = 50;

const derivers = new WeakMap<Form, Deriver>();

/** Keeps a form's conditions and totals up to date. They share one, since each may need the other. */
export class Deriver implements Controller {
  #form: Form;
  #kinds: Kind[] = [];
  #listeners = new Listeners();
  #problems = new Problems();
  #graph: { plan: Plan; cells: Cell[] } | undefined;
  /** The newest plan, while the form is on the page. */
  #latest: Plan | undefined;
  #isBusy = false;
  /** Set while a look for problems is due. */
  #isChecking = false;
  #hadProblems = false;

  /** The controllers for one more kind. */
  static with(form: Form, kind: Kind): Controller[] {
    const deriver = derivers.get(form) ?? new Deriver(form);
    derivers.set(form, deriver);
    deriver.#kinds.push(kind);
    deriver.#graph = undefined;
    // Each kind brings its own, so that one comes after the feature that takes widgets' tidying.
    return [deriver, { comparing: (value) => deriver.#excuse(value) }];
  }

  private constructor(form: Form) {
    this.#form = form;
  }

  connected(): void {
    const form = this.#form;
    this.#listeners.add(form.element.getRootNode(), ['formdata'], this.#onFormData);
    // After a trip through history, the browser refills fields and fires nothing.
    this.#listeners.add(window, ['pageshow'], () => this.#isIdle || form.schedule('look'));
  }

  disconnected(): void {
    this.#listeners.clear();
    this.#latest = undefined;
  }

  planned(plan: Plan): void {
    this.#latest = plan;
  }

  /** The page's own `input` listeners find everything up to date. */
  edited(): void {
    if (this.#latest) this.derive(this.#latest);
  }

  derive(plan: Plan): Plan {
    // Giving late fields their part may itself have made a newer plan.
    plan = this.#latest ?? plan;
    for (let i = 0; !this.#isBusy && i < MAX_ROUNDS && this.#round(plan); i++) {
      const next = this.#form.plan();
      plan = this.#latest ?? next;
    }
    return plan;
  }

  /** Takes as loaded what only follows from what was loaded. */
  #excuse(value: JsonObject): void {
    const form = this.#form;
    const { touched, pristine } = form.life;
    if (touched || this.#isIdle || equal(value, pristine)) return;
    const paths = onlyConsequences(this.#graph!.plan, value, pristine);
    if (paths.length) form.takeAsLoaded(paths);
  }

  get #isIdle(): boolean {
    return !this.#graph?.cells.length;
  }

  /** Returns whether the fields changed, so that another round is needed. */
  #round(plan: Plan): boolean {
    if (this.#graph?.plan !== plan) {
      const cells = orderCells(plan, this.#kinds);
      this.#graph = { plan, cells };
      if (this.#hadProblems || cells.some(isAmiss)) void this.#check();
    }
    this.#isBusy = true;
    try {
      this.#graph.cells.forEach(update);
      return this.#kinds.filter((kind) => kind.finish?.(plan)).length > 0;
    } finally {
      this.#isBusy = false;
    }
  }

  /** Reports problems once the page has had its chance to add the missing field. */
  async #check(): Promise<void> {
    if (this.#isChecking) return;
    this.#isChecking = true;
    const { element } = this.#form;
    const page = element.ownerDocument;
    if (page.readyState === 'loading')
      await new Promise((resolve) => page.addEventListener('DOMContentLoaded', resolve));
    await new Promise((resolve) => setTimeout(resolve));
    await element.updateComplete;
    if (element.isConnected) {
      const plan = this.derive(this.#form.plan());
      const amiss = this.#graph!.cells.filter(isAmiss);
      this.#hadProblems = amiss.length > 0;
      this.#problems.report(plan, amiss);
    }
    this.#isChecking = false;
  }

  /** A script may have set a field in silence, just before a native post. */
  #onFormData = ({ target, formData }: FormDataEvent): void => {
    const form = this.#form;
    const owner = target as HTMLFormElement;
    const isOurs = owner === form.element.form || form.element.contains(owner);
    if (!isOurs || !isPageForm(owner) || this.#isBusy) return;
    const plan = form.plan();
    const before = derivedEntries(plan);
    correctEntries(formData, before, derivedEntries(this.derive(plan)));
  };
}
