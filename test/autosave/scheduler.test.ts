import { expect } from '@open-wc/testing';
import { Ledger } from '../../src/autosave/ledger.js';
import { outcomeOf } from '../../src/autosave/outcome.js';
import { Scheduler } from '../../src/autosave/scheduler.js';
import { fc } from '../support/fast-check.bundle.js';

/** A form, a server and a network, on a clock that jumps from task to task. */
function simulate(fates = [], random = () => 0.5) {
  const tasks = new Set();
  const clock = {
    time: 0,
    now: () => clock.time,
    random,
    after(ms, run) {
      const task = { at: clock.time + ms, run };
      tasks.add(task);
      return () => tasks.delete(task);
    },
  };
  const world = {
    form: { a: 0, b: 0 },
    server: { a: 0, b: 0 },
    online: true,
    open: 0,
    mostOpen: 0,
    starts: [],
    lies: 0,
  };
  const ledger = new Ledger(world.form);
  const scheduler = new Scheduler(clock, {
    unsaved: () => ledger.differs(world.form),
    online: () => world.online,
    changed: (status) =>
      (world.lies +=
        status === 'saved' && JSON.stringify(world.form) !== JSON.stringify(world.server)),
    async attempt() {
      const value = world.form;
      if (!ledger.differs(value)) return { kind: 'declined' };
      const changes = ledger.changes(value);
      const { fate = 'ok', latency = 0, retryAfter = 0 } = fates.shift() ?? {};
      ledger.doubt(value);
      world.starts.push(clock.time);
      world.mostOpen = Math.max(world.mostOpen, ++world.open);
      await new Promise((resolve) => clock.after(latency, resolve));
      world.open--;
      if (fate === 'ok' || fate === 'lost reply') Object.assign(world.server, changes);
      if (fate === 'refused') return { kind: 'refused' };
      if (fate !== 'ok' || !world.online)
        return { kind: 'retry', notBefore: clock.time + retryAfter };
      ledger.confirm(value);
      return { kind: 'saved' };
    },
  });
  return {
    world,
    scheduler,
    edit(key, value) {
      world.form = { ...world.form, [key]: value };
      scheduler.edited();
      scheduler.trigger(800);
    },
    async wait(ms) {
      const end = clock.time + ms;
      for (;;) {
        for (let i = 0; i < 5; i++) await undefined;
        const [next] = [...tasks].sort((x, y) => x.at - y.at);
        if (!next || next.at > end) break;
        tasks.delete(next);
        clock.time = next.at;
        next.run();
      }
      clock.time = end;
    },
  };
}

describe('the scheduler', () => {
  it('always ends with the server equal to the form, and never has two requests open', async () => {
    const fate = fc.record({
      fate: fc.constantFrom('ok', 'ok', 'error', 'lost reply'),
      latency: fc.nat(5000),
      retryAfter: fc.constantFrom(0, 0, 9000),
    });
    const step = fc.record({
      action: fc.constantFrom('a', 'a', 'b', 'network', 'flush'),
      value: fc.nat(2),
      pause: fc.nat(3000),
    });
    await fc.assert(
      fc.asyncProperty(
        fc.array(fate),
        fc.array(step, { maxLength: 30, size: 'max' }),
        async (fates, steps) => {
          const { world, scheduler, edit, wait } = simulate([...fates]);
          for (const { action, value, pause } of steps) {
            if (action === 'network') {
              world.online = !world.online;
              scheduler.resume();
            } else if (action === 'flush') scheduler.flush();
            else edit(action, value);
            await wait(pause);
          }
          world.online = true;
          scheduler.resume();
          await wait(3_600_000);
          expect([world.server, world.mostOpen <= 1, world.lies]).to.eql([world.form, true, 0]);
          expect(scheduler.status).to.be.oneOf(['idle', 'saved']);
        },
      ),
      { seed: 8, numRuns: 2000 },
    );
  });

  it('saves someone who never pauses every three seconds', async () => {
    const { world, edit, wait } = simulate();
    for (let i = 1; i <= 70; i++) {
      edit('a', i);
      await wait(100);
    }
    await wait(5000);
    expect(world.starts).to.eql([3000, 6000, 7700]);
  });

  it('backs off with jitter, which typing does not cut short', async () => {
    for (const [random, starts] of [
      [0, [800, 1300, 2300, 4300]],
      [1, [800, 1800, 3800, 7800]],
    ]) {
      const { world, edit, wait } = simulate(Array(3).fill({ fate: 'error' }), () => random);
      edit('a', 1);
      await wait(1900);
      edit('a', 2);
      await wait(60_000);
      expect(world.starts).to.eql(starts);
    }
  });

  it('honours Retry-After, even against a flush', async () => {
    const { world, scheduler, edit, wait } = simulate([{ fate: 'error', retryAfter: 20_000 }]);
    edit('a', 1);
    await wait(1000);
    await scheduler.flush();
    await wait(60_000);
    expect(world.starts).to.eql([800, 20_800]);
  });

  it('reads Retry-After as seconds, or as a date by the clock of the server', () => {
    const wait = (headers) => outcomeOf(new Response('', { status: 429, headers }), 0).notBefore;
    const dated = {
      Date: 'Sat, 04 May 2030 10:00:00 GMT',
      'Retry-After': 'Sat, 04 May 2030 10:01:00 GMT',
    };
    expect([{ 'Retry-After': '7' }, dated, { 'Retry-After': 'soon' }].map(wait)).to.eql([
      7000, 60_000, 0,
    ]);
  });
});
