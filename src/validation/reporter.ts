import type { Plan } from '../core/index.js';
import { isPageForm, Listeners } from '../dom/index.js';
import {
  fireInvalid,
  inTreeOrder,
  outerForm,
  type Controller,
  type Fault,
  type Form,
  type PathMessage,
} from '../form/index.js';
import type { Display } from './display.js';
import { placesOf } from './places.js';
import { hasFocus, isReachable, isSeen, takesFocus, uncover } from './reach.js';
import { toScope } from './scope.js';
import type { Verdict } from './verdict.js';

/** Gives a verdict when one is asked for, and takes the person to what is wrong. */
export class Reporter implements Controller {
  #form: Form;
  #verdict: Verdict;
  #display: Display;
  #listeners = new Listeners();
  /** True while `invalid` events are our own doing, or already dealt with. */
  #isBusy = false;

  constructor(form: Form, verdict: Verdict, display: Display) {
    this.#form = form;
    this.#verdict = verdict;
    this.#display = display;
  }

  connected(): void {
    this.#listeners.add(this.#form.element, ['invalid'], this.#onInvalid);
  }

  disconnected(): void {
    this.#listeners.clear();
  }

  validate(shows: boolean, part?: unknown): boolean {
    const form = this.#form;
    const scope = toScope(form, part);
    this.#verdict.prepare(shows, scope?.holds);
    const all = form.refresh();
    // A step can't ask the server again, so a message that may have been cured must not hold it up.
    const isInScope = ({ elements, path, isOutdated, key }: Fault): boolean =>
      (!isOutdated || key === 'unchecked') &&
      (elements.length ? elements.some(scope!.holds) : scope!.names(path));
    const faults = scope ? all.filter(isInScope) : all;
    if (!shows) this.#quietly(() => fireInvalid(faults));
    else {
      const isAwaited = this.#verdict.awaited(true);
      const fields = [...placesOf(form.plan()).byElement.keys()] as Element[];
      this.#display.expect(
        fields.filter((each) => isAwaited(each) && scope?.holds(each) !== false),
      );
      this.#show(faults.toSorted(inTreeOrder), all);
    }
    return !faults.length;
  }

  rejected(messages: PathMessage[], sentPlan: Plan, by: string, reason?: string): void {
    // An autosave's reply comes while the person is typing elsewhere.
    if (by !== 'submit') return this.give(messages, sentPlan);
    const given = this.#verdict.give(messages, sentPlan);
    this.#reveal(given, this.#verdict.faults(), reason);
    if (!this.#lead(given, reason)) this.#scrollTo(given);
  }

  /** Shows messages from outside, and leaves the focus where it is. */
  give(messages: PathMessage[], sentPlan?: Plan): void {
    this.#display.reveal(this.#verdict.give(messages, sentPlan), this.#verdict.faults());
  }

  #reveal(faults: Fault[], all: Fault[], reason?: string): void {
    // Of several `<details>` with one name, the last to be opened stays so.
    for (const { elements } of faults.toReversed()) if (elements[0]) uncover(elements[0]);
    this.#display.reveal(faults, all, true, reason);
  }

  #show(faults: Fault[], all: Fault[]): void {
    const display = this.#display;
    const needsBubble = (fault?: Fault): boolean => !!fault?.native && !display.outletsOf(fault)[0];
    this.#reveal(faults, all);
    const likely = faults.find(({ elements }) => isReachable(elements[0]));
    // The bubble fires its own field's `invalid`.
    const held = needsBubble(likely) ? likely : undefined;
    this.#quietly(() => fireInvalid(faults, held?.elements[0]));
    // A page may answer `invalid` by showing the field's tab.
    if (display.hasMoved) display.redraw(all);

    const first = this.#lead(faults);
    const field = first?.elements[0];
    // The browser shows a bubble only on a field that itself takes the focus.
    const canBubble = !!field?.reportValidity && hasFocus(field);
    const passed = first ? faults.slice(0, faults.indexOf(first) + +!canBubble) : faults;
    const mute = passed.flatMap(({ elements, native }) => (native ? elements : []));
    if (mute.length && isSeen(this.#form.element) && !display.messages.summary)
      display.avoid(mute, all);
    const bubble = canBubble && needsBubble(first) ? first : undefined;
    this.#quietly(() => {
      if (held && held !== bubble) fireInvalid([held]);
      if (bubble) field!.reportValidity!();
    });
    if (!first) this.#scrollTo(faults);
  }

  /** Goes to the summary, or else to the first field that takes the focus, and returns its fault. */
  #lead(faults: Fault[], reason?: string): Fault | undefined {
    if (!faults.length && !reason) return;
    const { summary } = this.#display.messages;
    summary?.focus();
    const first = summary ? undefined : faults.find(({ elements }) => takesFocus(elements[0]));
    this.#display.settle();
    return first;
  }

  /** With no field to go to, the first message must at least be on screen. */
  #scrollTo([first]: Fault[]): void {
    if (!first || this.#display.messages.summary) return;
    const outlet = this.#display.outletsOf(first).find(isSeen) ?? this.#form.errorsPart;
    outlet.scrollIntoView({ block: 'nearest' });
  }

  /** Does work that fires `invalid`, which is then no cue to us. */
  #quietly(work: () => void): void {
    const before = this.#isBusy;
    this.#isBusy = true;
    work();
    this.#isBusy = before;
  }

  /** A native form around this one validates by itself, and this is our cue to show the messages. */
  #onInvalid = (): void => {
    const { element } = this.#form;
    if (this.#isBusy || !isPageForm(element.form) || outerForm(element)) return;
    this.#isBusy = true;
    const root = element.getRootNode() as Document;
    const focused = root.activeElement as HTMLButtonElement | null;
    const faults = this.#form.refresh().toSorted(inTreeOrder);
    this.#reveal(faults, faults);
    setTimeout(() => {
      this.#isBusy = false;
      // A submit moves the focus, or was made by the button that has it. `checkValidity()` is neither.
      const wasSubmit = root.activeElement !== focused || focused?.type === 'submit';
      if (wasSubmit && faults.length) this.#display.messages.summary?.focus();
    });
  };
}
