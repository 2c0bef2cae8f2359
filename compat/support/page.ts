import { expect } from '@open-wc/testing';
import { click } from '../../test/support/input.js';
import { sleep } from '../../test/support/page.js';

const PATIENCE = 8000;
let patience = PATIENCE;

/** Runs steps that are expected to get nowhere, and so doesn't wait long for them. */
export async function impatiently(steps) {
  patience = 1000;
  try {
    return await steps();
  } finally {
    patience = PATIENCE;
  }
}

/** Repeats a check until it holds: widgets draw in their own time. */
export async function eventually(check) {
  const deadline = Date.now() + patience;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(15);
    }
  }
}

/** All that match, through shadow roots too. */
export const deepAll = (root, selector) =>
  [root, ...root.querySelectorAll('*')].flatMap((element) => [
    ...(element !== root && element.matches(selector) ? [element] : []),
    ...(element.shadowRoot ? deepAll(element.shadowRoot, selector) : []),
  ]);

export const deep = (root, selector) => deepAll(root, selector)[0];

export const textOf = (element) => element?.textContent.replace(/\s+/g, ' ').trim() ?? '';

export const textsOf = (root, selector) => deepAll(root, selector).map(textOf).join();

/** Clicks the visible element that matches, and has this text, once it has stopped moving. */
export async function clickOn(root, selector, text?, across?) {
  const target = await eventually(async () => {
    const found = deepAll(root, selector).find(
      (element) =>
        element.checkVisibility({ visibilityProperty: true }) &&
        (!text || textOf(element) === text),
    );
    const place = () => JSON.stringify(found?.getBoundingClientRect());
    const before = place();
    await sleep(50);
    expect(!!found && place() === before, `${selector} ${text ?? ''} at rest`).to.equal(true);
    return found;
  });
  await click(target, across);
}

export function addStyles(...sheets) {
  for (const textContent of sheets)
    document.head.append(Object.assign(document.createElement('style'), { textContent }));
}
