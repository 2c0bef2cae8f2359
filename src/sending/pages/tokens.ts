import { remember } from '../../fields/index.js';
import { TOKEN_FIELD } from '../csrf.js';
import { within } from './page.js';

/** A form's tokens, under the frameworks' names and those that apps choose. */
export const tokenFields = (root: Element | Document): HTMLInputElement[] =>
  (within(root, 'input[type=hidden]') as HTMLInputElement[]).filter(
    ({ name }) => TOKEN_FIELD.test(name) || /csrf|xsrf|nonce/i.test(name),
  );

/** Signing in again replaces a session's tokens. This takes them from a fresh copy of the page. */
export function renewTokens(page: Document, form: Element, copy: Element | undefined): void {
  for (const name of ['csrf-token', '_csrf']) {
    const [ours, theirs] = [document, page].map((each) => within(each, `meta[name=${name}]`)[0]);
    if (theirs) ours?.setAttribute('content', theirs.getAttribute('content') ?? '');
  }
  const around = (element: Element): Element => element.closest('form') ?? element;
  const own = tokenFields(around(form));
  const fresh = tokenFields(own.length && copy ? around(copy) : page);
  for (const input of own.length ? own : tokenFields(document)) {
    input.value = fresh.find(({ name }) => name === input.name)?.value ?? input.value;
    remember(input, 'markup', undefined);
  }
}
