import { Loan } from '../dom/index.js';
import { findOwn, inTreeOrder, type Fault, type Form } from '../form/index.js';
import { pathKey, type Path } from '../paths/index.js';
import { linesOf } from './labelled.js';
import { Lines, setText, type Line } from './lines.js';
import { outletsOf } from './outlets.js';
import { pathNow, type Places } from './places.js';
import { isSeen } from './reach.js';
import { Summary } from './summary.js';
import { Wiring, type Description } from './wiring.js';

/** All that is to be on show. */
export interface Scene {
  places: Places;
  faults: Fault[];
  /** What went wrong with a request. */
  notice: string;
  /** Whether the summary lists the faults. */
  isListed: boolean;
  /** Whether the browser's bubble may stand in for an outlet. */
  bubbles: boolean;
  /** The outlets, and the fields, that turned out not to be seen. */
  unseen: Set<Element>;
}

/** Writes messages into the page: beside their fields, into the summary, or else below the form. */
export class Messages {
  #form: Form;
  #summaries = new Map<HTMLElement, Summary>();
  #lines = new Lines(() => document.createElement('p'));
  #hasLines = false;
  #filled = new Map<HTMLElement, string>();
  #wiring = new Wiring();
  #hushed = new Loan('aria-live');

  constructor(form: Form) {
    this.#form = form;
  }

  get hasSummary(): boolean {
    return this.#summaries.size > 0;
  }

  /** The summary that is open, and can be seen. */
  get summary(): Summary | undefined {
    return [...this.#summaries.values()].find(({ element }) => isSeen(element));
  }

  /** The elements that hold a message now. */
  get outlets(): HTMLElement[] {
    return [...this.#filled.keys()];
  }

  /** Takes over the summaries that are in the markup now, or with no plan gives them all back. */
  follow(plan?: Places['plan']): void {
    const before = this.#summaries;
    const elements = plan ? findOwn<HTMLElement>(plan, '[data-error-summary]') : [];
    this.#summaries = new Map(
      elements.map((each) => [each, before.get(each) ?? new Summary(each)]),
    );
    for (const [element, summary] of before) if (!this.#summaries.has(element)) summary.release();
  }

  /** Shows exactly this. Returns each fault's outlets; one that is missing is left to the bubble. */
  show({ places, faults, notice, isListed, bubbles, unseen }: Scene): Map<Fault, HTMLElement[]> {
    const texts = new Map<HTMLElement, Set<string>>();
    const described = new Map<HTMLElement, Description>();
    const placed = new Map<Fault, HTMLElement[]>();
    const strays: Fault[] = [];
    const write = (target: HTMLElement, text: string): unknown =>
      texts.set(target, (texts.get(target) ?? new Set()).add(text));
    const describe = (elements: HTMLElement[], targets: HTMLElement[], text?: string): void => {
      for (const element of elements) {
        if (!described.has(element))
          described.set(element, { texts: new Set(), targets: new Set() });
        for (const target of targets) described.get(element)!.targets.add(target);
        if (text) described.get(element)!.texts.add(text);
      }
    };
    const outletsAt = (path: Path | undefined): HTMLElement[] =>
      (path && outletsOf(places).get(pathKey(path))) ?? [];

    for (const fault of faults) {
      const outlets = outletsAt(pathNow(places, fault));
      for (const outlet of outlets) write(outlet, fault.message);
      describe(fault.elements, outlets);
      const canBubble = bubbles && !isListed && fault.native && !unseen.has(fault.elements[0]!);
      if (outlets.some((outlet) => !unseen.has(outlet))) placed.set(fault, outlets);
      else if (!canBubble) strays.push(fault);
    }

    const listed = isListed ? linesOf(places, faults.toSorted(inTreeOrder), true) : [];
    const lines = isListed ? [] : linesOf(places, strays, false);
    if (notice && !isListed) lines.unshift({ text: notice, elements: [] });
    const general = lines.length ? outletsAt([]) : [];
    for (const { text, elements } of lines) {
      for (const outlet of general) write(outlet, text);
      describe(elements, general, text);
    }
    this.#writeLines(general.some((outlet) => !unseen.has(outlet)) ? [] : lines);
    for (const fault of strays)
      placed.set(fault, general.length ? general : [this.#form.errorsPart]);

    const linked = listed.flatMap(({ elements }) => elements[0] ?? []);
    const named = [...texts.keys(), ...linked];
    this.#wiring.name(named);
    const lone = new Set(strays.flatMap(({ elements }) => elements));
    [...this.#summaries.values()].forEach((summary, i) => {
      const items = summary.update(isListed ? notice : '', listed);
      listed.forEach(({ elements }, at) => {
        if (i || !lone.has(elements[0]!)) return;
        named.push(items[at]!);
        describe(elements, [items[at]!]);
      });
    });
    if (isListed && lone.size) this.#wiring.name(named);
    this.#writeOutlets(texts);
    this.#wiring.update(described);
    return placed;
  }

  #writeLines(lines: Line[]): void {
    if (!lines.length && !this.#hasLines) return;
    const { errorsPart } = this.#form;
    errorsPart.part.toggle('errors', (this.#hasLines = lines.length > 0));
    this.#lines.update(errorsPart, lines).forEach((node, i) => setText(node, lines[i]!.text));
  }

  #writeOutlets(texts: Map<HTMLElement, Set<string>>): void {
    const before = this.#filled;
    this.#filled = new Map([...texts].map(([outlet, set]) => [outlet, [...set].join(' ')]));
    // An outlet that is a live region would read out a message that follows each key.
    const follows = [...this.#filled].filter(
      ([outlet, text]) => outlet.dataset.errorFor && (before.get(outlet) ?? text) !== text,
    );
    const live = follows.filter(([outlet]) => isLive(outlet));
    this.#hushed.update(live.map(([outlet]) => [outlet, 'off']));
    for (const outlet of before.keys()) if (!this.#filled.has(outlet)) setText(outlet, '');
    for (const [outlet, text] of this.#filled) setText(outlet, text);
  }
}

/** Whether assistive technology reads out what is put into an element. */
export const isLive = (element: Element): boolean =>
  !!element.closest('[role=alert],[role=status],[aria-live]');
