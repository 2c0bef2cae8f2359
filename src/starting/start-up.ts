import {
  heldValue,
  pathOf,
  slotsByElement,
  writeSlot,
  type Group,
  type Plan,
  type Slot,
} from '../core/index.js';
import { afterFrame } from '../dom/index.js';
import { byScript, recall, widgetCount, type Field } from '../fields/index.js';
import type { Controller, Form } from '../form/index.js';
import { equal, isBlank, own, valueAt, type JsonObject, type Path } from '../paths/index.js';
import { isReworded } from './tidying.js';

function rowOf(slot: Slot): Path | undefined {
  for (let node = slot.parent; node?.parent; node = node.parent)
    if (node.parent.host) return pathOf(node);
}

/** The slots at which two values differ. */
const differingSlots = (group: Group, a: unknown, b: unknown): Slot[] =>
  group.children.flatMap((child) => {
    const [one, other] = [own(a, child.key), own(b, child.key)];
    return equal(one, other) ? [] : child.children ? differingSlots(child, one, other) : child;
  });

/** Takes what a control or a library makes of a field, as it starts up, for what was loaded. */
export class StartUp implements Controller {
  #form: Form;
  /** The fields that are starting now. */
  #starting = new Set<Element>();
  /** Those that a library has just taken over, perhaps to show a default of its own. */
  #takenOver = new Set<Element>();
  #plan: Plan | undefined;
  #latest: JsonObject | undefined;
  /** The value that listeners last heard, and the plan that gave it. */
  #heard: { value: JsonObject; plan: Plan | undefined } | undefined;

  constructor(form: Form) {
    this.#form = form;
  }

  planned(plan: Plan): void {
    this.#lastHeard();
    const before = this.#plan;
    this.#plan = plan;
    const { life } = this.#form;
    const dressed = life.touched || this.#form.isAnswering ? undefined : plan.dressed;
    const fresh: Field[] = [];
    const earlier = ({ element }: Field): Field | undefined =>
      (before && slotsByElement(before).get(element))?.all.find((old) => old.element === element);
    for (const slot of plan.slots) {
      for (const field of slot.all) {
        const { adapter, element } = field;
        if (adapter.face) {
          if (earlier(field)?.adapter.face) continue;
          if (earlier(field)) this.#takenOver.add(element);
          fresh.push(field);
        } else if (adapter.native) {
          if (dressed?.has(element) && earlier(field)) fresh.push(field);
        } else if (adapter.stage?.(element) === 'unrendered' && recall(element).wait) {
          if (!this.#starting.has(element)) void this.#follow([field], adapter.ready!(element));
        }
      }
    }
    if (fresh.length) void this.#follow(fresh, afterFrame());
  }

  /** Gives a library that has just started what its field held. */
  reading(): void {
    if (!widgetCount()) return;
    const plan = this.#form.plan();
    for (const element of this.#takenOver) {
      const { life } = this.#form;
      const slot = slotsByElement(plan).get(element);
      this.#takenOver.delete(element);
      if (!slot?.fields[0] || !this.#isInPlace(slot)) continue;
      const value = valueAt(this.#latest, pathOf(slot));
      const isLoaded = life.source && equal(value, valueAt(life.pristine, pathOf(slot)));
      if (value === undefined || !(isLoaded || (life.touched && !isBlank(value)))) continue;
      // A Date became text only for want of the library, which has a format of its own for it.
      const given = valueAt(life.given?.data, pathOf(slot));
      const isDate = given instanceof Date && given.toJSON() === value;
      const wasReported = heldValue(slot) !== undefined;
      byScript(() => slot.fields[0]!.adapter.dropRefused?.(element));
      writeSlot(slot, isDate ? given : value, { settings: plan.settings }, wasReported);
    }
  }

  /** Whether an event from this slot is a widget's own doing. A person's ends its start-up. */
  excuses(event: Event, slot: Slot): boolean {
    if (event.isTrusted || this.#form.isAnswering) {
      for (const { element } of slot.all) this.#starting.delete(element);
      return false;
    }
    if (this.#isStarting(slot)) return true;
    const { life } = this.#form;
    const isEarly = life.state === 'starting' || document.readyState !== 'complete';
    const [path, { announced }] = [pathOf(slot), life];
    return (
      isEarly &&
      !life.touched &&
      isReworded(valueAt(announced, path), valueAt(this.#form.read(), path))
    );
  }

  /** Looks through the current value, before it is compared with the loaded one. */
  comparing(value: JsonObject): void {
    const { life } = this.#form;
    const isQuiet = !life.touched && !this.#form.isAnswering;
    if ((!isQuiet && !this.#starting.size) || equal(value, life.announced)) return;
    const paths = differingSlots(this.#form.plan().tree, value, life.announced).flatMap((slot) => {
      const isStarting = this.#isStarting(slot);
      if (!isStarting && !isQuiet) return [];
      const path = pathOf(slot);
      const [now, heard, loaded] = [value, life.announced, life.pristine].map((whole) =>
        valueAt(whole, path),
      );
      // To empty a field is not to tidy it.
      const isTidied = isStarting ? !isBlank(now) || isBlank(heard) : isReworded(heard, now);
      const wasClean = equal(heard, loaded) || (heard === undefined && equal(now, loaded));
      return isTidied && wasClean && this.#isInPlace(slot) ? [path] : [];
    });
    if (paths.length) this.#form.takeAsLoaded(paths);
  }

  refreshed(value: JsonObject): void {
    this.#latest = value;
    this.#lastHeard();
  }

  #isStarting(slot: Slot): boolean {
    // What a script has put in since the load is no start-up's doing.
    if (this.#form.life.state === 'patched') return false;
    return slot.all.some(({ element }) => {
      const { wait, gotEdit } = recall(element);
      return this.#starting.has(element) && !wait?.owed && !gotEdit;
    });
  }

  #lastHeard(): Plan | undefined {
    const { announced } = this.#form.life;
    if (this.#heard?.value !== announced) this.#heard = { value: announced, plan: this.#plan };
    return this.#heard.plan;
  }

  /** Whether the slot's path still means what it did. A row may have been added or moved. */
  #isInPlace(slot: Slot): boolean {
    const { announced, pristine } = this.#form.life;
    const { element, adapter } = slot.all[0]!;
    const plan = this.#lastHeard();
    const earlier = plan && slotsByElement(plan).get(element);
    if (earlier) return equal(pathOf(earlier), pathOf(slot));
    const row = rowOf(slot);
    if (row && (!valueAt(announced, row) || !valueAt(pristine, row))) return false;
    return !!adapter.face && valueAt(announced, pathOf(slot)) === undefined;
  }

  async #follow(fields: Field[], over: unknown): Promise<void> {
    for (const { element } of fields) this.#starting.add(element);
    await over;
    this.#form.schedule('look');
    // Controls that start together share the form's next look.
    await new Promise((resolve) => setTimeout(resolve));
    for (const { element } of fields) this.#starting.delete(element);
  }
}
