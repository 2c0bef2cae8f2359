import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { place, settled, sleep } from '../../test/support/page.js';
import { eventually } from './page.js';

type State = 'initial' | 'edited' | 'first' | 'second' | 'blank';

/** One kind of field from one library. Its name is `f`, and it stands in a box of its own. */
export interface Subject {
  /** `attributes` is empty, `required` or `disabled`. */
  markup(attributes: string): string;
  /** Starts the library, as its own docs show. May return a function that stops it. */
  start?(box: HTMLElement): unknown;
  /** What the widget itself has on screen. */
  shows(box: HTMLElement): unknown;
  /** One action, with real keys and clicks, that leads from `initial` to `edited`. */
  edit(box: HTMLElement): Promise<unknown>;
  /** The form's value in each state. */
  values: Record<State, unknown>;
  /** What is on screen in each state, where that isn't the value. */
  screens?: Partial<Record<State, unknown>>;
  /** The field itself comes with the library, which the form announces as a change of structure. */
  addsField?: boolean;
  /** How long the library may take to react, in ms, if it works by timers. */
  lag?: number;
  /** The clauses that can't be met, each with the reason and the problem that says so, if any. */
  limits?: Record<string, { why: string; problem?: string }>;
  /** The clauses that mean nothing for such a field, as `required` for a slider. */
  without?: string[];
}

const stops = [];
afterEach(() => {
  for (const stop of stops.splice(0)) stop();
  localStorage.clear();
});

/** A subject on a page: in a form, started, and watched. */
export class Trial {
  page;
  #subject: Subject;
  #started = new WeakSet();

  constructor(subject: Subject) {
    this.#subject = subject;
  }

  get form() {
    return this.page.form;
  }

  get boxes() {
    return this.page.$$('.box');
  }

  /** Each `serialized` so far, as its reason and value. */
  get heard() {
    return this.page.events
      .filter(({ reason }) => reason !== 'structure' || !this.#subject.addsField)
      .map(({ reason, detail }) => [reason, detail]);
  }

  box(attributes = '') {
    return `<div class="box" style="width: 400px">${this.#subject.markup(attributes)}</div>`;
  }

  value(state: State) {
    return this.#subject.values[state];
  }

  record(state: State) {
    return { f: this.value(state) };
  }

  place(markup) {
    this.page?.root.remove();
    this.page = place(markup);
  }

  /** Starts the library on each box, now and as rows bring more. */
  start() {
    const startNew = () => {
      for (const box of this.boxes.filter((each) => !this.#started.has(each))) {
        this.#started.add(box);
        const stop = this.#subject.start?.(box);
        if (typeof stop === 'function') stops.push(stop);
      }
    };
    startNew();
    const observer = new MutationObserver(startNew);
    observer.observe(this.page.root, { subtree: true, childList: true });
    stops.push(() => observer.disconnect());
  }

  /** The form comes first and the library later, which is the harder order. */
  async open(content = this.box(), attributes = '') {
    this.place(`<smart-form ${attributes}>${content}</smart-form>`);
    await this.form.updateComplete;
    await settled();
    this.start();
    await this.rest();
  }

  async rest() {
    await settled();
    await sleep(this.#subject.lag ?? 60);
    await settled();
  }

  edit(box = this.boxes[0]) {
    return this.#subject.edit(box);
  }

  /** Waits for a check to hold, and sees that the library then leaves it so. */
  async stays(check) {
    await eventually(check);
    await this.rest();
    await check();
  }

  expectScreens(...states: State[]) {
    const { shows, values, screens } = this.#subject;
    expect(this.boxes.map(shows), 'the screen').to.eql(
      states.map((state) => ({ ...values, ...screens })[state]),
    );
  }

  /** The value and the widget agree on this state. */
  isIn(state: State) {
    return this.stays(() => {
      expect(this.form.value, 'the value').to.eql(this.record(state));
      this.expectScreens(state);
    });
  }

  hasRows(...states: State[]) {
    return this.stays(() => {
      const { value } = this.form;
      expect(value, `${JSON.stringify(value)} for ${states}`).to.eql({
        rows: states.map((s) => this.record(s)),
      });
      this.expectScreens(...states);
    });
  }

  /** No edit was announced, and there is none to save. */
  isClean() {
    const heard = this.heard;
    expect({ dirty: this.form.dirty, heard }).to.eql({ dirty: false, heard: [] });
  }
}
