import '../../src/index.js';
import { endpoint } from './endpoint.js';
import { mountForm, until } from './page.js';

/** A form that sends to an endpoint with these replies. `{action}` in the fields is its address. */
export async function mountSending(fields, { attributes = '', replies = [] } = {}) {
  const server = await endpoint(...replies);
  const isOwn = fields.includes('{action}');
  const page = await mountForm(
    fields.replaceAll('{action}', server.url),
    `${isOwn ? '' : `action="${server.url}"`} ${attributes}`,
  );
  const outcomes = [];
  for (const name of ['submitted', 'submit-error'])
    page.form.addEventListener(name, (event) => outcomes.push(event));
  return {
    ...page,
    server,
    /** Gives the event's detail, with `outcome`: `accepted`, or the reason. */
    async submit(button?) {
      const { length } = outcomes;
      page.form.requestSubmit(button);
      await until(() => outcomes.length > length);
      const { type, detail } = outcomes.at(-1);
      return { ...detail, outcome: type === 'submitted' ? 'accepted' : detail.reason };
    },
    request: async () => (await server.log()).at(-1),
  };
}

/** A reply that redirects to a new endpoint, which gives `reply`. */
export async function redirectTo(reply, path = '', status = 302) {
  const { url } = await endpoint(reply);
  return { status, headers: { location: url + path } };
}

export const SIGN_IN = {
  text: '<form method="post"><input name="user"><input name="secret" type="password"></form>',
};
