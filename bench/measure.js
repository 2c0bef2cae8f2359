export const idle = (ms = 5) => new Promise((resolve) => setTimeout(resolve, ms));

/** A fresh task. Unlike a timer's, it is never delayed, and nor are the timers that it sets. */
export function nextTask() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => (port1.onmessage = resolve));
}

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export function time(work) {
  const start = performance.now();
  const result = work();
  return [performance.now() - start, result];
}

export function check(actual, expected, who) {
  if (actual !== expected) throw new Error(`${who} gave ${actual}, not ${expected}`);
}

let stamps = 0;

/**
 * Runs each contender in turn, round after round, and gives each one's median in milliseconds.
 * A contender takes a fresh string, and returns its own time. The first rounds only warm up.
 */
export async function race(contenders, rounds, repeats = 1) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = -Math.ceil(rounds / 4); round < rounds; round++) {
    for (const [name, contender] of Object.entries(contenders)) {
      for (let i = 0; i < repeats; i++) {
        const ms = await contender(`v${++stamps}`, name);
        if (round >= 0) times[name].push(ms);
      }
      await idle();
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, median(all)]));
}
