import { parentElementOf } from '../../dom/index.js';
import { FIELD, linesOf, type Mark, type Marked } from './marked.js';
import { textOf, within } from './page.js';

/** The field that a list is about: the one in its wrapper or, as Django writes it, the next. */
function fieldOf(list: Element, form: Marked): Element | undefined {
  const id = /^(.+)_error$/.exec(list.id)?.[1];
  const byId = id && form.fields.find((field) => field.id === id);
  if (byId) return byId;
  let wrapper = list.parentElement;
  while (wrapper && !within(wrapper, FIELD).length) wrapper = parentElementOf(wrapper);
  const order = wrapper ? within(wrapper, `${FIELD},.errorlist`) : [];
  const at = order.indexOf(list as HTMLElement);
  const isField = (element: Element): boolean => element.matches(FIELD);
  const near = [order.slice(at).find(isField), order.slice(0, at).findLast(isField)];
  // Before Django 4, only its place outside the rows tells a formset's own list.
  const isInOtherRows = (field?: Element): boolean =>
    field?.closest('smart-repeat')?.contains(list) === false;
  const nearest = near.find(Boolean);
  return (
    near.find((field) => field?.ariaInvalid === 'true' && !isInOtherRows(field)) ??
    (isInOtherRows(nearest) ? undefined : nearest)
  );
}

/** `ul.errorlist`: beside a field, about the form, or `{{ form.errors }}` with a list for each name. */
export function django(form: Marked): Mark[] {
  const inForm = new Set(form.inForm('.errorlist'));
  return form.around('.errorlist:not(:has(.errorlist))').flatMap((list) => {
    const outer = list.parentElement?.closest('.errorlist > li');
    const field = outer
      ? form.named(textOf(outer.firstChild))
      : inForm.has(list) && !list.matches('.nonfield,.nonform')
        ? fieldOf(list, form)
        : undefined;
    return linesOf(list).map((message) => ({ field, message }));
  });
}
