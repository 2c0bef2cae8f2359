import { until } from './page.js';

/** A fresh endpoint on the test server, which gives these replies in turn and then 200s. */
export async function endpoint(...replies) {
  const base = `/test-api/${Math.random().toString(36).slice(2)}`;
  const call = async (action, body?) =>
    (await fetch(`${base}/${action}`, { method: 'POST', body: JSON.stringify(body) })).json();
  const otherOrigin = await call('script', replies);
  const log = () => call('log');
  return {
    url: `${base}/in`,
    foreignUrl: `${otherOrigin}${base}/in`,
    log,
    bodies: async () => (await log()).map((request) => request.body),
    release: () => call('release'),
    /** Waits for this many requests, and returns them all. */
    async received(count = 1) {
      await until(async () => (await log()).length >= count, `${count} requests`);
      return log();
    },
  };
}
