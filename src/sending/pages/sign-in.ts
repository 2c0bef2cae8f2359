import type { Reply } from '../request.js';
import { pageOf, within } from './page.js';

/** The ends of the sign-in addresses of Devise, Rails, Django, Laravel, ASP.NET, OAuth and others. */
const ADDRESS =
  /[/_-]((log|sign)[_-]?(in|on)|sessions?\/new|auth|authenticate|authorize|sso)(\.\w+)?\/?$/i;

/** For each password field that asks for an existing password, the fields of its form. */
function passwordForms(page: Document): string[] {
  return within(page, 'input[type=password]').flatMap((field) => {
    const form = field.closest('form,smart-form') ?? field.parentElement!;
    if (within(form, '[type=password]').length > 1 || field.matches('[autocomplete*=new-password]'))
      return [];
    return within(form, 'input:not([type=hidden])')
      .map((input) => input.getAttribute('name'))
      .join();
  });
}

export function asksForPassword(reply: Reply): boolean {
  const page = pageOf(reply);
  // A password field that is on screen already, as in a site's header, says nothing.
  const onScreen = passwordForms(document);
  return !!page && passwordForms(page).some((fields) => !onScreen.includes(fields));
}

/** Whether the server sent the request on to a sign-in page. `copy` is this form in that page. */
export function isSignIn(reply: Reply, copy: Element | undefined): boolean {
  if (!reply.response.redirected) return false;
  const { pathname, searchParams } = new URL(reply.response.url);
  // A record may be at such an address too, but then its form is there.
  const isRecord = copy && !within(copy, '[type=password]').length;
  // Yii has its route in the query.
  if (!isRecord && [pathname, searchParams.get('r') ?? ''].some((route) => ADDRESS.test(route)))
    return true;
  return asksForPassword(reply);
}
