import '../../src/index.js';
import { endpoint } from './endpoint.js';
import { listen, mountForm, until } from './page.js';

/** A whole form, as a server renders it. */
export const rendered = (fields, action = '/orders/1') =>
  `<form action="${action}" method="post">${fields}</form>`;

export const pageWith = (...form: [string, string?]) => ({
  text: `<!doctype html><smart-form>${rendered(...form)}</smart-form>`,
});

const address = location.href;
afterEach(() => history.replaceState(null, '', address));

/**
 * A `data="form"` page that merges. `replies` answer its writes, and `pages` the requests for the
 * page itself, which lives at an endpoint of its own.
 */
export async function mountOrder(fields, { replies = [], pages = [], autosave = false } = {}) {
  const [server, site] = [await endpoint(...replies), await endpoint(...pages)];
  history.replaceState(null, '', site.url);
  const page = await mountForm(
    rendered(fields) + (autosave ? '<smart-autosave data="form" delay="30"></smart-autosave>' : ''),
    `action="${server.url}" data="form" ${autosave ? '' : 'reply="merge"'}`,
  );
  const [submitted, failed] = ['submitted', 'submit-error'].map((type) => listen(page.form, type));
  return {
    ...page,
    server,
    site,
    submitted,
    repeat: page.$('smart-repeat'),
    reaches: (status) => until(() => page.$('smart-autosave').status === status, status),
    posts: async () => (await server.log()).map(({ entries }) => Object.fromEntries(entries)),
    /** Gives the failure's detail, if it failed. */
    async submit() {
      const [good, bad] = [submitted.length, failed.length];
      page.form.requestSubmit();
      await until(() => submitted.length > good || failed.length > bad);
      return failed[bad]?.detail;
    },
  };
}
