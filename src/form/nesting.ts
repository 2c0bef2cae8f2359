import { perPlan, slotsByElement, type Plan } from '../core/index.js';
import { attribute, isElement, namedForm, parentNodeOf, parentOf } from '../dom/index.js';
import type { Form, FormElement } from './feature.js';

export const FORM: unique symbol = Symbol.for('smart-form.form');

/** The inner side of a `<smart-form>`; `undefined` for any other node. */
export const formOf = (node: Node): Form | undefined => (node as { [FORM]?: Form })[FORM];

/** The forms that are fields of this one. */
export const nestedForms = perPlan((plan) =>
  plan.notes.customElements.flatMap((element) => {
    const form = formOf(element);
    const slot = form && slotsByElement(plan).get(element);
    return slot?.live && slot.fields.some((field) => field.element === element) ? form! : [];
  }),
);

/** The nearest form around a node, through slots, shadow roots and `form` attributes, and the node just inside it. */
export function outerForm(node: Node): { form: FormElement; via: Node } | undefined {
  for (let via: Node | undefined = node; via;) {
    const named = isElement(via) && namedForm(via);
    const joined = named && named !== via && (formOf(named) ? named : outerForm(named)?.form);
    if (joined) return { form: joined as FormElement, via };
    const around = parentNodeOf(via);
    const parent: Node | undefined = parentOf(via);
    // An event passes from a form's child to the form's own slot, which we skip.
    const owner = around && formOf(around) ? around : parent;
    if (owner && formOf(owner)) return { form: owner as FormElement, via };
    via = parent;
  }
}

const holdsForms = perPlan(({ notes }) => notes.customElements.some(formOf));

/** The elements that match a selector and belong to this plan's form, not to one inside it. */
export function findOwn<E extends Element>(plan: Plan, selector: string): E[] {
  const { root: host, notes } = plan;
  const found = new Set(
    ([host, ...notes.roots] as Element[]).flatMap((root) => [
      ...(root !== host && root.matches?.(selector) ? [root as E] : []),
      ...root.querySelectorAll<E>(selector),
    ]),
  );
  const nests = holdsForms(plan);
  return [...found].filter(
    (element) => !(nests || attribute(element, 'form')) || outerForm(element)?.form === host,
  );
}
