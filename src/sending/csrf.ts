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
  const xsrf = cookie('XSRF-TOKEN');
  const found: [string, string | undefined][] = [
    // Rails, Laravel and Yii. Rails and Spring also render the token as a hidden input.
    ['X-CSRF-Token', meta('csrf-token') || field('authenticity_token')],
    [meta('_csrf_header') || 'X-CSRF-TOKEN', meta('_csrf') || field('_csrf')],
    ['X-CSRFToken', field('csrfmiddlewaretoken') || cookie('csrftoken')],
    ['X-XSRF-TOKEN', xsrf],
  ];
  return found.filter((pair): pair is [string, string] => !!pair[1]);
}
