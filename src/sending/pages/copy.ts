import { attribute } from '../../dom/index.js';
import { TOKEN_FIELD } from '../csrf.js';
import { within } from './page.js';

const NAMED = ':is([name],[data-name]):not(form,button,a,meta,iframe,[type=submit],[name=_method])';

/** The names of a form's fields. Rows come and go, so each counts as the first. */
const namesIn = (form: Element): Set<string> =>
  new Set(
    within(form, NAMED)
      .map((field) => attribute(field, 'name') ?? attribute(field, 'data-name')!)
      .filter((name) => !TOKEN_FIELD.test(name))
      .map((name) => name.replace(/([[.-])\d+(?=[\].-]|$)/g, '$10')),
  );

/** What tells a form from others with the same fields, as in a list of records. */
const signsOf = (form: Element): string[] =>
  [form, ...within(form, 'form')].flatMap((element) =>
    ['id', 'action'].flatMap((name) => {
      const text = attribute(element, name);
      return text ? `${name}=${text}` : [];
    }),
  );

/** Where a form goes, in a page at this address. */
function addressOf(form: Element, page: string): string {
  const forms = [...within(form, 'form'), Element.prototype.closest.call(form, 'form'), form];
  const action = forms.map((each) => each && attribute(each, 'action')).find(Boolean) ?? '';
  return URL.canParse(action, page) ? new URL(action, page).href.replace(/#.*/, '') : action;
}

/** The forms of a page that have most of these names, or few others. */
function lookalikes(page: Document, names: Set<string>): Element[] {
  const scored = (selector: string): Element[] => {
    const forms = within(page, selector).map((form) => {
      const theirs = namesIn(form);
      const shared = [...theirs].filter((name) => names.has(name)).length;
      const isAlike = shared * 2 > Math.min(names.size, theirs.size) && shared * 4 > names.size;
      return { form, score: isAlike ? shared / (names.size + theirs.size) : 0 };
    });
    const best = forms.reduce((most, { score }) => Math.max(most, score), 0);
    return forms.flatMap(({ form, score }) => (score && score * 1.5 >= best ? form : []));
  };
  // A server may answer with the native form alone, or with only its fields.
  for (const selector of ['smart-form', 'form', 'body:not(:has(form,smart-form))']) {
    const found = scored(selector);
    if (found.length) return found;
  }
  return [];
}

/** What is known of a form when its request leaves, to find it again in a page. */
export class Likeness {
  readonly asksPassword: boolean;

  #names: Set<string>;
  #signs: string[];
  #host: Element;
  #address: string;

  constructor(host: Element) {
    this.#host = host;
    this.asksPassword = within(host, '[type=password]').length > 0;
    this.#names = namesIn(host);
    this.#signs = signsOf(host);
    this.#address = addressOf(host, location.href);
  }

  /** Whether a copy, in a page at this address, goes where the form does. */
  sharesAddress(copy: Element, page: string): boolean {
    return addressOf(copy, page || location.href) === this.#address;
  }

  /** The page's copy of the form, if it has one. */
  findIn(page: Document | undefined): Element | undefined {
    const forms = page ? lookalikes(page, this.#names) : [];
    if (forms.length < 2) return forms[0];
    const shared = forms.map((form) => signsOf(form).filter((s) => this.#signs.includes(s)).length);
    const most = Math.max(...shared);
    const equals = forms.filter((_, i) => shared[i] === most);
    if (equals.length < 2) return equals[0];
    // Nothing but their order tells them apart.
    const here = lookalikes(document, this.#names);
    const index = here.indexOf(this.#host);
    return here.length === forms.length ? forms[index] : undefined;
  }
}
