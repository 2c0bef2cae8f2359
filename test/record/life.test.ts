import { expect } from '@open-wc/testing';
import { Life } from '../../src/record/life.js';
import { TRANSITIONS } from '../../src/record/states.js';

function loaded(value = { a: 1 }) {
  const life = new Life('loaded');
  life.shownAs(value);
  return life;
}

describe("a record's life", () => {
  it('has the table that the architecture page shows', async () => {
    const page = await (await fetch('/docs/architecture.md')).text();
    const section = page.split("## A record's life")[1].split('\n## ')[0];
    const rows = [...section.matchAll(/^\| `(\w+)` +\|.*\|(.*)\|$/gm)].map(([, state, events]) => [
      state,
      Object.fromEntries([...events.matchAll(/`(\w+)` → `(\w+)`/g)].map((match) => match.slice(1))),
    ]);
    expect(Object.fromEntries(rows)).to.eql(TRANSITIONS);
  });

  it('stays awaiting through a patch, but not through typing', () => {
    const life = new Life('awaiting');
    const states = ['patch', 'render', 'start', 'edit', 'arrive'].map(
      (event) => (life.on(event), life.state),
    );
    expect(states).to.eql(['awaiting', 'awaiting', 'awaiting', 'edited', 'edited']);
  });

  it('goes on being edited while its request is under way', () => {
    const life = loaded();
    life.send({ a: 2 });
    life.on('edit');
    expect([life.state, life.delivery]).to.eql(['edited', 'sent']);
    life.accept({ a: 2 });
    expect([life.state, life.delivery, life.isDirty({ a: 3 })]).to.eql([
      'edited',
      'confirmed',
      true,
    ]);
  });

  it('is clean after an undone edit, though the server may have that edit', () => {
    const life = loaded();
    life.send({ a: 2 });
    life.on('finish');
    expect([life.isDirty({ a: 1 }), life.ledger.differs({ a: 1 })]).to.eql([false, true]);
  });

  it("takes the page's word for its own patch, but not for typing or a reset", () => {
    const owed = [
      (life) => (life.on('patch'), life.markPristine({ a: 2 })),
      (life) => (life.on('edit'), life.markPristine({ a: 2 })),
      (life) => life.reset({ a: 2 }),
    ].map((act) => {
      const life = loaded();
      act(life);
      return [life.isDirty({ a: 2 }), life.ledger.differs({ a: 2 })];
    });
    expect(owed).to.eql([
      [false, false],
      [false, true],
      [false, true],
    ]);
  });

  it('is not moved by what its fork saves', () => {
    const life = loaded();
    life.fork().accept({ a: 2 });
    expect(life.pristine).to.eql({ a: 1 });
  });
});
