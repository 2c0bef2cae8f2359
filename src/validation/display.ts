import type { Plan } from '../core/index.js';
import { findWords, isPageForm, Listeners } from '../dom/index.js';
import { faceOf, report, reportOnce } from '../fields/index.js';
import type { Controller, Fault, Form } from '../form/index.js';
import type { JsonObject } from '../paths/index.js';
import { Announcer } from './announcer.js';
import { labelled } from './labelled.js';
import { isLive, Messages, type Scene } from './messages.js';
import { fieldOn, placesOf } from './places.js';
import { Press } from './press.js';
import { isFieldSeen, isSeen, isWindowBlur } from './reach.js';
import { Showing } from './showing.js';
import type { Verdict } from './verdict.js';
import { SENTENCES } from './words.js';

const isSame = (a: Fault[], b: Fault[]): boolean =>
  a.length === b.length &&
  a.every((fault, i) => fault.elements[0] === b[i]!.elements[0] && fault.message === b[i]!.message);

/** Decides when messages come and go, and keeps the page in step. */
export class Display implements Controller {
  readonly messages: Messages;
  /** The fields that the focus has left. */
  touched = new WeakSet<Element>();

  #form: Form;
  #verdict: Verdict;
  #showing = new Showing();
  #listeners = new Listeners();
  #press = new Press(() => this.#isHeld && this.#form.refresh());
  #announcer: Announcer;
  #isHeld = false;
  #scene: Scene | undefined;
  #placed = new Map<Fault, HTMLElement[]>();
  #unseen = new Set<Element>();
  #isListed = false;
  /** Why the last request failed. */
  #reason: keyof typeof SENTENCES | undefined;

  constructor(form: Form, verdict: Verdict) {
    this.#form = form;
    this.#verdict = verdict;
    this.messages = new Messages(form);
    this.#announcer = new Announcer(form.element);
  }

  /** When a field's message first shows. */
  get #moment(): string {
    const { element } = this.#form;
    const moment: string = element.validateOn || 'submit';
    if (/^(submit|blur|input)$/.test(moment)) return moment;
    reportOnce(
      element,
      'bad-option',
      `ignores validate-on="${moment}". Use submit, blur or input.`,
    );
    return 'submit';
  }

  connected(): void {
    const { element } = this.#form;
    this.#press.connect(element.ownerDocument);
    this.#listeners.add(element, ['focusout'], this.#onLeave);
    this.#listeners.add(element, ['focusin'], () => {
      if (this.#moment !== 'submit') this.#announcer.prepare();
      this.#announcer.focusMoved();
    });
  }

  disconnected(): void {
    this.#listeners.clear();
    this.#press.disconnect();
    if (this.#scene) this.#draw({ ...this.#scene, faults: [], notice: '' });
    this.#scene = undefined;
    this.messages.follow();
  }

  planned(plan: Plan): void {
    this.messages.follow(plan);
  }

  edited(path: EventTarget[]): void {
    const moment = this.#moment;
    if (moment === 'submit') this.#showing.close(path);
    else if (moment === 'input') this.#showing.open(fieldOn(placesOf(this.#form.plan()), path));
  }

  refreshed(_: JsonObject, faults: Fault[]): void {
    const isEarly = this.#moment !== 'submit';
    this.#isHeld = isEarly && this.#press.isDown;
    if (this.#isHeld) return;
    const before = this.#scene?.faults ?? [];
    if (this.#update(faults) && isEarly) this.#announce(before);
  }

  submitting(): void {
    this.#reason = undefined;
  }

  replacing(): void {
    this.touched = new WeakSet();
    this.#showing.clear();
    this.#reason = undefined;
    this.#update([]);
  }

  /** Lets these fields show a message when its verdict comes. */
  expect(elements: Element[]): void {
    this.#showing.open(elements);
  }

  /** What has been edited so far, as the focus moved, takes no message away. */
  settle(): void {
    this.#showing.keep();
  }

  /**
   * Shows the `fresh` faults at once, where they can be seen. With `lists` the summary opens, and
   * a `reason` is that of a failed request.
   */
  reveal(fresh: Fault[], all: Fault[], lists = false, reason?: string): void {
    const host = this.#form.element;
    this.#showing.keep();
    this.#showing.open(fresh.map(({ elements }) => elements[0]));
    for (const { elements, message, path } of fresh)
      if (!elements[0] && path)
        report(host, 'unplaced-error', `has a message with no field: ${message}`, path);
    if (reason) this.#reason = reason as keyof typeof SENTENCES;
    if (lists && (fresh.length || reason)) this.#isListed = this.messages.hasSummary;
    this.redraw(all);
  }

  /** Writes the messages anew, and moves those that can't be seen. */
  redraw(all: Fault[]): void {
    this.#unseen = new Set();
    this.#update(all, true);
    // Only now can we tell, as a page may hide an outlet for as long as it is empty.
    if (!this.#scene || !isSeen(this.#form.element)) return;
    if (this.#isListed && !this.messages.summary) {
      this.#isListed = false;
      this.#update(all, true);
    }
    const fields = this.#scene.faults.flatMap(({ elements }) => elements[0] ?? []);
    this.avoid(
      fields.filter((field) => !isFieldSeen(field)),
      all,
    );
  }

  /** Whether a message had to be moved, since its own place was out of sight. */
  get hasMoved(): boolean {
    return this.#unseen.size > 0;
  }

  /** Finds another place for the messages of hidden outlets, and for these fields' bubbles. */
  avoid(fields: Element[], all: Fault[]): void {
    const { size } = this.#unseen;
    const outlets = this.messages.outlets.filter((outlet) => !isSeen(outlet));
    for (const element of [...fields, ...outlets]) this.#unseen.add(element);
    if (this.#unseen.size === size) return;
    this.#update(all, true);
    // The outlet that took them may be hidden too.
    this.avoid([], all);
  }

  /** The elements in which a field's message can be read; none if it is left to the bubble. */
  outletsOf({ elements: [element], message }: Fault): HTMLElement[] {
    for (const [fault, outlets] of this.#placed)
      if (fault.elements[0] === element && fault.message === message) return outlets;
    return [];
  }

  /** Returns whether the page had to change. */
  #update(all: Fault[], isForced = false): boolean {
    if (!this.#scene && this.#showing.isEmpty && !this.#reason) return false;
    const isEarly = this.#moment !== 'submit';
    let isAwaited: ((element: Element) => boolean) | undefined;
    const faults = this.#showing.select(all, (element) =>
      (isAwaited ??= this.#verdict.awaited(true))(element),
    );
    const reason = this.#reason;
    // A page with no summary and no words for it tells of a failure by itself, as ever.
    const words = reason && findWords(this.#form.element, reason);
    const notice = words || (reason && this.messages.hasSummary ? SENTENCES[reason] : '');
    this.#isListed &&= !!notice || !this.#showing.isEmpty;
    const scene: Scene = {
      places: placesOf(this.#form.plan()),
      faults,
      notice,
      isListed: this.#isListed,
      bubbles: !isEarly,
      unseen: this.#unseen,
    };
    const last = this.#scene;
    const isNew =
      isForced ||
      last?.places !== scene.places ||
      last.notice !== notice ||
      last.bubbles !== scene.bubbles ||
      !isSame(faults, last.faults);
    if (isNew) this.#draw(scene);
    // The browser's bubble is to say the page's words. An outdated message must not stop a submit.
    const isInForm = isPageForm(this.#form.element.form);
    const bubble = this.#scene?.faults.find((f) => f.native && (isInForm || !this.#placed.has(f)));
    const marked = faults.filter(({ native, isOutdated }) => !native && !isOutdated);
    this.#verdict.marks.update(bubble ? [bubble, ...marked] : marked);
    return isNew;
  }

  #draw(scene: Scene): void {
    const { places, faults, notice } = scene;
    this.#placed = this.messages.show(scene);
    this.#scene = faults.length || notice ? scene : undefined;
    this.#announcer.keepOnly(() => faults.map((fault) => labelled(places, fault)));
  }

  #announce(before: Fault[]): void {
    const known = new Set(before.map(({ elements }) => elements[0]));
    const fault = this.#scene?.faults.find(({ elements }) => !known.has(elements[0]));
    // The summary is no live region, though the `errors` part is.
    const outlets = fault && this.#placed.get(fault)!;
    const isHeard = outlets?.some((o) => isLive(o) && o.textContent?.includes(fault!.message));
    if (fault && !isHeard)
      this.#announcer.say(fault.elements[0], labelled(this.#scene!.places, fault));
  }

  #onLeave = (event: FocusEvent): void => {
    if (isWindowBlur(event)) return;
    const field = fieldOn(placesOf(this.#form.plan()), event.composedPath());
    const next = event.relatedTarget as Node | null;
    if (!field.length || field.some((each) => each.contains(next) || faceOf(each).contains(next)))
      return;
    for (const element of field) this.touched.add(element);
    if (this.#moment !== 'blur') return;
    this.#showing.open(field);
    this.#form.schedule('look');
  };
}
