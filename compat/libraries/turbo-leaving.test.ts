import { expect } from '@open-wc/testing';
import { endpoint } from '../../test/support/endpoint.js';
import { edit } from '../../test/support/input.js';
import { openFrame, sleep, until } from '../../test/support/page.js';

const HEAD = `<!doctype html><script type="module" src="/src/index.ts"></script>
  <script type="module" src="/compat/node_modules/@hotwired/turbo/dist/turbo.es2017-esm.js"></script>`;

/** A Turbo page with two guarded forms, of which the first is dirty. `answer` is the person's. */
async function setUp({ attributes = '', reply = undefined } = {}) {
  const next = await endpoint(...Array(3).fill({ text: `${HEAD}<body><h1>Next</h1>` }));
  const server = await endpoint(reply ?? { status: 303, headers: { location: next.url } });
  const text = `${HEAD}<body><a href="${next.url}">Away</a>
    <smart-form confirm-leave ${attributes.replace('{action}', server.url)}>
      <form method="post" action="${server.url}"><input name="a"><button>Go</button></form>
    </smart-form>
    <smart-form confirm-leave><input name="b"></smart-form>`;
  const { frame, $ } = await openFrame((await endpoint({ text })).url);
  const person = { answer: false, questions: [] };
  frame.contentWindow.confirm = (question) => (person.questions.push(question), person.answer);
  await edit($('input'), 'x');
  return { $, person, next, page: frame.contentWindow, arrived: () => until(() => $('h1')) };
}

describe('confirm-leave and Turbo', () => {
  it('asks once before a visit, in the words of the page, and stays at a no', async () => {
    const { $, person, arrived } = await setUp();
    $('smart-form').messages = { leave: 'Verlassen?' };
    await edit($('[name=b]'), 'y');
    $('a').click();
    await sleep(200);
    expect([person.questions, $('input').value]).to.eql([['Verlassen?'], 'x']);
    person.answer = true;
    $('a').click();
    await arrived();
    expect(person.questions).to.have.length(2);
  });

  it("doesn't ask at the redirect after Turbo's own submit", async () => {
    const { $, person, arrived } = await setUp();
    $('button').click();
    await arrived();
    expect(person.questions).to.eql([]);
  });

  it("still asks after Turbo's submit has failed", async () => {
    const { $, person, page } = await setUp({ reply: { status: 500 } });
    const ended = new Promise((resolve) => page.addEventListener('turbo:submit-end', resolve));
    $('button').click();
    await ended;
    $('a').click();
    expect(person.questions).to.have.length(1);
  });

  it("doesn't ask at a visit that answers `submitted`", async () => {
    const { $, person, page, next, arrived } = await setUp({
      attributes: 'action="{action}"',
      reply: {},
    });
    $('form').replaceWith(...$('form').children);
    page.addEventListener('submitted', () => page.Turbo.visit(next.url));
    $('button').click();
    await arrived();
    expect(person.questions).to.eql([]);
  });
});
