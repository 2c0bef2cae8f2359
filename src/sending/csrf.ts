import { formDataOf, isObject } from '../paths/index.js';

/** The hidden fields of Rails, Laravel, Spring and Yii, Django and ASP.NET. */
export const TOKEN_FIELD =
  /^(authenticity_token|_token|_csrf|csrfmiddlewaretoken|__RequestVerificationToken)$/;

const meta = (name: string): string | undefined =>
  document.querySelector<HTMLMetaElement>(`meta[name="${name}"]`)?.content;

function cookie(name: string): string | undefined {
  try {
    const text = document.cookie.match(`(?:^|; )${name}=([^;]+)`)?.[1];
    return text && decodeURIComponent(text);
  } catch {
    // A sandboxed frame has no cookies, and a cookie that doesn't decode is no token.
    return undefined;
  }
}

/** The headers that carry the page's CSRF tokens, by each framework's convention. */
export function csrfHeaders(form: ParentNode): [name: string, token: string][] {
  const field = (name: string): string | undefined => {
    const selector = `input[name="${name}"]`;
    return (form.querySelector<HTMLInputElement>(selector) ?? document.querySelector(selector))
      ?.value;
  };
  const found: [string, string | undefined][] = [
    ['X-CSRF-Token', meta('csrf-token') || field('authenticity_token') || field('_token')],
    [meta('_csrf_header') || 'X-CSRF-TOKEN', meta('_csrf') || field('_csrf')],
    ['X-CSRFToken', field('csrfmiddlewaretoken') || cookie('csrftoken')],
    ['X-XSRF-TOKEN', cookie('XSRF-TOKEN')],
    ['RequestVerificationToken', field('__RequestVerificationToken')],
  ];
  return found.filter((pair): pair is [string, string] => !!pair[1]);
}

/** Whether a form's entries have a token of their own. */
export const hasTokenField = (data: unknown): boolean =>
  (data instanceof FormData || data instanceof URLSearchParams) &&
  [...data.keys()].some((name) => TOKEN_FIELD.test(name));

/** The data without its top-level tokens. A form's may differ from the page's, as in Rails. */
export function withoutTokens(data: unknown, tokens: string[]): unknown {
  const isSafe = ([name, value]: [string, unknown]): boolean =>
    !TOKEN_FIELD.test(name) && !tokens.includes(value as string);
  if (data instanceof URLSearchParams) return new URLSearchParams([...data].filter(isSafe));
  if (data instanceof FormData) return formDataOf([...data].filter(isSafe));
  if (Array.isArray(data))
    return data.filter((item) => !Array.isArray(item) || isSafe(item as [string, unknown]));
  return isObject(data) && Object.getPrototypeOf(data) === Object.prototype
    ? Object.fromEntries(Object.entries(data).filter(isSafe))
    : data;
}
