import { awaitedPart, isUnready, pathOf, type Plan, type Slot } from '../core/index.js';
import { recall, reportOnce } from '../fields/index.js';
import type { Controller, Form } from '../form/index.js';
import { equal } from '../paths/index.js';

/** How long a control may take to get ready before the page hears of it, in ms. */
const PATIENCE = 3000;

const elementOf = (slot: Slot): Element => slot.all[0]!.element;

const lateSlots = ({ slots }: Plan): Slot[] => slots.filter(({ all }) => isUnready(all[0]!));

function reportSlot(slot: Slot): void {
  const { element, adapter } = slot.all[0]!;
  const message = adapter.awaitsOption?.(element)
    ? `has no option for its value "${element.getAttribute('value')!.slice(0, 60)}", which is kept until the field is edited.`
    : 'has not got ready, and may not show its value. Check that its code loads.';
  reportOnce(element, 'not-ready', message, pathOf(slot));
}

/** An icon has a name too, so only those that have something to show count. */
function reportUndefined({ groups }: Plan, since: Set<Element>): void {
  for (const group of groups) {
    for (const { element, path } of group.awaited ?? []) {
      const hasValue = element.matches('[value],[checked]') || !equal(awaitedPart(group, path), {});
      const message = `shows nothing, as <${element.localName}> is not defined. Check that its code loads.`;
      if (hasValue && since.has(element))
        reportOnce(element, 'not-ready', message, [...pathOf(group), ...path]);
    }
  }
}

/** Reports the controls that don't get ready. */
export class Latecomers implements Controller {
  #form: Form;
  #timers = new Set<number>();

  constructor(form: Form) {
    this.#form = form;
  }

  planned(plan: Plan): void {
    const waits = new Map(
      lateSlots(plan).map((slot) => [elementOf(slot), recall(elementOf(slot)).wait]),
    );
    const awaited = new Set(
      plan.groups.flatMap((group) => group.awaited ?? []).map(({ element }) => element),
    );
    if (!waits.size && !awaited.size) return;
    const timer = setTimeout(() => {
      this.#timers.delete(timer);
      const now = this.#form.plan();
      for (const slot of lateSlots(now)) {
        // One whose row has just moved is in another wait.
        const element = elementOf(slot);
        if (waits.has(element) && waits.get(element) === recall(element).wait) reportSlot(slot);
      }
      reportUndefined(now, awaited);
    }, PATIENCE);
    this.#timers.add(timer);
  }

  disconnected(): void {
    for (const timer of this.#timers) clearTimeout(timer);
    this.#timers.clear();
  }
}
