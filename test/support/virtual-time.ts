/** Runs `work` on a clock that jumps from timer to timer. It gets a function that lets time pass. */
export async function inVirtualTime(work) {
  const { setTimeout, clearTimeout, requestAnimationFrame, cancelAnimationFrame } = window;
  const { now } = Date;
  const timers = new Map();
  let time = now();
  let lastId = 1e9;
  const after = (run, ms = 0) => (timers.set(++lastId, { at: time + ms, run }), lastId);
  const cancel = (id) => timers.delete(id) || clearTimeout(id);
  Object.assign(window, {
    setTimeout: after,
    clearTimeout: cancel,
    requestAnimationFrame: (run) => after(run, 16),
    cancelAnimationFrame: cancel,
  });
  Date.now = () => time;

  async function wait(ms) {
    const end = time + ms;
    for (;;) {
      for (let i = 0; i < 40; i++) await undefined;
      const [[id, next] = []] = [...timers].sort(([, a], [, b]) => a.at - b.at);
      if (!next || next.at > end) break;
      timers.delete(id);
      time = next.at;
      next.run();
    }
    time = end;
  }

  try {
    await work(wait);
  } finally {
    Object.assign(window, {
      setTimeout,
      clearTimeout,
      requestAnimationFrame,
      cancelAnimationFrame,
    });
    Date.now = now;
  }
}
