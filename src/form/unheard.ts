import { pathOf, type Plan } from '../core/index.js';
import { equal, valueAt, type JsonObject } from '../paths/index.js';
import type { Population } from './population.js';

const hasSameFields = (plan: Plan, other: Plan): boolean =>
  plan === other ||
  (plan.groups.length === other.groups.length &&
    plan.slots.length === other.slots.length &&
    plan.slots.every(({ fields, live, conditional }, i) => {
      const old = other.slots[i]!;
      // What a condition shows follows from an edit.
      if (conditional && old.conditional) return true;
      return (
        live === old.live &&
        fields.length === old.fields.length &&
        fields.every(
          ({ element, name }, k) =>
            element === old.fields[k]!.element && name === old.fields[k]!.name,
        )
      );
    }));

/** Finds the edits that a gesture made with no event. */
export class Unheard {
  #population: Population;
  #review: () => JsonObject;
  /** An untouched record's value before the gesture. What a script set earlier is no edit. */
  #before: JsonObject | undefined;
  /** The plan when the form last looked. */
  #plan: Plan | undefined;

  constructor(population: Population, review: () => JsonObject) {
    this.#population = population;
    this.#review = review;
  }

  began(): void {
    this.#before = this.#population.life.touched ? undefined : this.#review();
    this.#plan = this.#population.plan();
  }

  hasNews(value: JsonObject): boolean {
    const { announced, touched } = this.#population.life;
    return !equal(value, announced) && (touched || !equal(value, this.#before));
  }

  /** With `wanted`, the fields that differ from what listeners heard, unless fields came or went. */
  take(value: JsonObject, wanted: boolean): Element[] {
    const [before, plan] = [this.#plan, (this.#plan = this.#population.plan())];
    const { announced } = this.#population.life;
    if (!wanted || !before || equal(value, announced) || !hasSameFields(plan, before)) return [];
    this.#before = undefined;
    return plan.slots.flatMap((slot) => {
      const path = pathOf(slot);
      const isSame = equal(valueAt(value, path), valueAt(announced, path));
      return isSame ? [] : slot.all.map(({ element }) => element);
    });
  }
}
