import { django } from './django.js';
import { FIELD, linesOf, Marked, type Mark } from './marked.js';
import { textOf, within } from './page.js';
import { placeSummary } from './summary.js';

/** Where Bootstrap, Laravel's manual and its starter kit, and our own markup put a field's words. */
const FEEDBACK = '.invalid-feedback,.alert-danger,.text-danger,ul.text-red-600,[data-error-for]';

const said = (field: Element | undefined, lines: string[]): Mark[] =>
  (lines.length ? lines : ['']).map((message) => ({ field, message }));

/** The words that follow each field, up to the next field of another name. */
function feedbackOf(form: Marked): Map<string | null, HTMLElement[]> {
  const found = new Map<string | null, HTMLElement[]>();
  let name: string | null | undefined;
  for (const element of form.inForm(`${FIELD},${FEEDBACK}`)) {
    if (element.matches(FIELD)) name = element.getAttribute('name');
    else if (name && textOf(element)) found.set(name, [...(found.get(name) ?? []), element]);
  }
  return found;
}

/** The words of the elements that an attribute names. A hint is on screen already, and is no error. */
function referenced(field: Element, attribute: string, { page }: Marked): string[] {
  return (field.getAttribute(attribute)?.split(/\s+/) ?? []).flatMap((id) => {
    const [theirs, ours] = [page, document].map((each) =>
      Document.prototype.getElementById.call(each, id),
    );
    const isError = attribute === 'aria-errormessage' || theirs?.matches(`${FEEDBACK},[id*=err i]`);
    return theirs && (isError || textOf(theirs) !== textOf(ours)) ? linesOf(theirs) : [];
  });
}

/** `aria-invalid`, and Laravel's `is-invalid` with the words after it. */
function flagged(form: Marked): Mark[] {
  const feedback = feedbackOf(form);
  return form.fields.flatMap((field) => {
    const after = feedback.get(field.getAttribute('name')) ?? [];
    const isMarked =
      field.matches('.is-invalid,[aria-invalid]:not([aria-invalid=false i],[aria-invalid=""])') ||
      after.some((words) => words.matches('ul.text-red-600'));
    if (!isMarked) return [];
    const sources = [
      referenced(field, 'aria-errormessage', form),
      referenced(field, 'aria-describedby', form),
      after.slice(0, 1).flatMap(linesOf),
    ];
    return said(field, sources.find((lines) => lines.length) ?? []);
  });
}

/** Rails wraps the field. An app's own `field_error_proc` may put the words in there too. */
const rails = (form: Marked): Mark[] =>
  form.inForm('.field_with_errors').flatMap((wrapper) => {
    const words = within(wrapper, ':scope > :is(span,small,p,div,ul):not(:has([name]))');
    return within(wrapper, '[name]').flatMap((field) => said(field, words.flatMap(linesOf)));
  });

const aspNet = (form: Marked): Mark[] => [
  ...form.inForm('.input-validation-error').flatMap((field) => said(field, [])),
  ...form
    .inForm('.field-validation-error')
    .flatMap((words) => said(form.named(words.dataset.valmsgFor), linesOf(words))),
];

/** `<form:errors>` has the id of its field, and `.errors`. */
const spring = (form: Marked): Mark[] =>
  form.inForm('[id$=".errors"]').flatMap((words) => {
    const field = form.fields.find(({ id }) => `${id}.errors` === words.id);
    return [...words.childNodes].flatMap((line) =>
      textOf(line) ? said(field, [textOf(line)]) : [],
    );
  });

/** The lists of all errors, which Rails's scaffolds, Laravel's manual and ASP.NET put on top. */
function summaryOf(form: Marked, isMarked: boolean): string[] {
  // An alert may be a fixed warning, and then it is on screen too.
  const onScreen = within(document, '.alert-danger:not([data-error-for])').map(textOf);
  const alerts = [...form.inForm('.alert-danger'), ...form.around('.alert-danger:has(li)')];
  return [
    ...form.around('#error_explanation,#errorExplanation,.validation-summary-errors'),
    ...(isMarked ? form.inForm('div[style*=red]:has(> h2 + ul)') : []),
    ...alerts.filter((alert) => !onScreen.includes(textOf(alert))),
  ].flatMap(linesOf);
}

/** The errors that a page shows in its copy of the form. */
export function marksIn(copy: Element, page: Document): Mark[] {
  const form = new Marked(copy, page);
  const marks = [django, flagged, rails, aspNet, spring].flatMap((read) => read(form));
  const known = new Set(marks.map(({ message }) => message));
  const summary = new Set(summaryOf(form, marks.length > 0).filter((line) => !known.has(line)));
  return [...marks, ...placeSummary([...summary], marks, form)];
}
