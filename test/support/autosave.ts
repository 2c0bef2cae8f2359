import '../../src/index.js';
import { endpoint } from './endpoint.js';
import { listen, mountForm, until } from './page.js';

export async function mountAutosave({
  attributes = '',
  replies = [],
  fields = '<input name="a"><input name="b">',
  hasServer = true,
} = {}) {
  const server = await endpoint(...replies);
  const action = hasServer ? `action="${server.url}"` : '';
  const page = await mountForm(
    `${fields}<smart-autosave ${attributes} ${action} delay="30"></smart-autosave>`,
  );
  const autosave = page.$('smart-autosave');
  return {
    ...page,
    server,
    autosave,
    a: page.$('[name=a]'),
    b: page.$('[name=b]'),
    errors: listen(autosave, 'save-error'),
    reaches: (status) => until(() => autosave.status === status, `the status ${status}`),
  };
}

/** Whether the page would ask before leaving. */
export const asksBeforeLeaving = () =>
  !dispatchEvent(new Event('beforeunload', { cancelable: true }));

export function setOnline(online) {
  Object.defineProperty(navigator, 'onLine', { value: online, configurable: true });
  dispatchEvent(new Event(online ? 'online' : 'offline'));
}
