import { expect } from '@open-wc/testing';
import { endpoint } from '../support/endpoint.js';
import { edit } from '../support/input.js';
import { openFrame, sleep, until } from '../support/page.js';

describe('a page that is being left', () => {
  it('sends its edit once, even if no script gets to run at pagehide', async () => {
    const server = await endpoint();
    const text = `<script>
        for (const type of ['pagehide', 'visibilitychange'])
          addEventListener(type, (event) => event.stopImmediatePropagation(), true);
      </script>
      <script type="module" src="/src/index.ts"></script>
      <smart-form><input name="a"><smart-autosave action="${server.url}" delay="60000"></smart-autosave></smart-form>`;
    const { frame, load, $ } = await openFrame((await endpoint({ text })).url);
    await until(() => $('smart-autosave').hasUpdated);
    edit($('input'), 'last key');
    await load(() => frame.contentWindow.location.reload());
    await server.received();
    await sleep(100);
    expect(await server.bodies()).to.eql([{ a: 'last key' }]);
  });
});
