import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';

const TIMEOUT = 10_000;
/** Longer than autosave's pause, so that a save that is going to start has started. */
const QUIET = 1200;
const SHORTCUT = process.platform === 'darwin' ? 'Meta' : 'Control';

export const TITLE = '[name*=title]';
export const PAID = '[type=checkbox][name*=paid]';

/** Runs in the page, before its own scripts. */
function recordOutcomes() {
  window.outcomes = [];
  for (const type of ['submitted', 'submit-error', 'saved', 'save-error']) {
    const record = ({ detail: { reason, response, error } }) =>
      window.outcomes.push({ type, reason, status: response?.status, error: error?.message });
    addEventListener(type, record, true);
  }
}

/** Signs in as the examples' one user, in a tab of its own. */
async function enter(browser, url) {
  const page = await browser.newPage();
  await page.goto(url);
  await page.type('[name=username]', 'demo');
  await page.type('[name=password]', 'demo');
  await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
  assert.ok(await page.$('smart-form'), 'Signing in did not lead to the order.');
  return page;
}

/** Gives a tab that is signed in, and records what its forms report. */
export async function signIn(browser, url) {
  const page = await enter(browser, url);
  page.setDefaultTimeout(TIMEOUT);
  page.on('dialog', (dialog) => dialog.accept());
  await page.evaluateOnNewDocument(recordOutcomes);
  return page;
}

/** An example's order page, worked by keys and clicks. */
export class OrderPage {
  /** Each request that may write, with those that a redirect repeats. */
  requests = [];
  /** Uncaught errors. */
  errors = [];

  #page;
  #mode;
  #seen = 0;

  /** `mode` is `submit`, `autosave` or `no script`. */
  constructor(page, mode) {
    this.#page = page;
    this.#mode = mode;
  }

  async open(url) {
    const page = this.#page;
    page.on('pageerror', ({ message }) => this.errors.push(message));
    page.on('request', (request) => {
      if (request.method() !== 'GET') this.requests.push(`${request.method()} ${request.url()}`);
    });
    await page.setJavaScriptEnabled(this.#mode !== 'no script');
    const address = new URL(url);
    if (this.#mode === 'autosave') address.searchParams.set('autosave', '');
    await page.goto(address.href, { timeout: 3 * TIMEOUT });
  }

  /** Leaves the tab blank, and its drafts gone. */
  async close() {
    const page = this.#page;
    const { origin } = new URL(page.url());
    // Otherwise autosave sends what is pending as the page closes, into the next test.
    await page.setOfflineMode(true);
    await page.goto('about:blank', { timeout: 3 * TIMEOUT });
    await page.setOfflineMode(false);
    page.off('pageerror').off('request');
    const session = await page.createCDPSession();
    await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'local_storage' });
    await session.detach();
  }

  async signInElsewhere() {
    const other = await enter(this.#page.browser(), this.#page.url());
    await other.close();
    await this.#page.bringToFront();
  }

  /** Loads the page again with nothing sent, as after a crash, and restores the draft. */
  async reopen() {
    const page = this.#page;
    const url = page.url();
    await page.goto('about:blank', { timeout: 3 * TIMEOUT });
    await page.setOfflineMode(false);
    await page.goto(url, { timeout: 3 * TIMEOUT });
    this.#seen = 0;
    await (await page.waitForSelector('smart-autosave >>> button')).click();
  }

  goOffline() {
    return this.#page.setOfflineMode(true);
  }

  /** Lets the next write reach the server. Gives a promise of the means to deliver or lose its answer. */
  async holdAnswer() {
    const session = await this.#page.createCDPSession();
    await session.send('Fetch.enable', { patterns: [{ requestStage: 'Response' }] });
    const held = new Promise((resolve) =>
      session.on('Fetch.requestPaused', ({ requestId, request }) => {
        const deliver = () => session.send('Fetch.continueRequest', { requestId });
        const lose = () =>
          session.send('Fetch.failRequest', { requestId, errorReason: 'ConnectionReset' });
        const last = (action) => () => action().then(() => session.detach());
        if (request.method === 'GET') deliver();
        else resolve({ deliver: last(deliver), lose: last(lose) });
      }),
    );
    return { held };
  }

  /** Sets properties of the form. */
  configure(settings) {
    return this.#page.$eval('smart-form', (form, own) => void Object.assign(form, own), settings);
  }

  async #find(target) {
    if (typeof target !== 'string') return target;
    return (await this.#page.$(target)) ?? assert.fail(`The page has no ${target}.`);
  }

  async click(target) {
    await (await this.#find(target)).click();
  }

  async #holding(key, action) {
    await this.#page.keyboard.down(key);
    await action();
    await this.#page.keyboard.up(key);
  }

  /** Types over what a field holds. */
  async fill(target, text) {
    const { keyboard } = this.#page;
    await this.click(target);
    await this.#holding(SHORTCUT, () => keyboard.press('a', { commands: ['SelectAll'] }));
    await keyboard.type(text);
  }

  async press(target, key) {
    await (await this.#find(target)).press(key);
  }

  toggleTag(id) {
    return this.#holding(SHORTCUT, () => this.click(`select[multiple] [value="${id}"]`));
  }

  /** The SKUs of the rows that show. */
  skus() {
    return this.#page.$$eval('.line [name*=sku]', (inputs) =>
      inputs.filter((input) => input.checkVisibility()).map((input) => input.value),
    );
  }

  /** An element in the row that shows this SKU. */
  async inRow(sku, selector) {
    const handle = await this.#page.evaluateHandle(
      (sku, selector) =>
        [...document.querySelectorAll('.line')]
          .find((row) => row.checkVisibility() && row.querySelector('[name*=sku]').value === sku)
          ?.querySelector(selector),
      sku,
      selector,
    );
    return handle.asElement() ?? assert.fail(`No row shows "${sku}" and has ${selector}.`);
  }

  async addRow(sku, qty) {
    await this.click('[data-repeat=add]');
    await this.fill(await this.inRow('', '[name*=sku]'), sku);
    await this.fill(await this.inRow(sku, '[name*=qty]'), `${qty}`);
  }

  async moveUp(sku) {
    await this.click(await this.inRow(sku, '[data-repeat=up]'));
  }

  async removeRow(sku) {
    await this.click(await this.inRow(sku, '[data-repeat=remove]'));
  }

  async chooseFile(path) {
    await (await this.#find('[type=file]')).uploadFile(path);
  }

  async #outcome(types, what) {
    const settled = (types, seen) => {
      const status = document.querySelector('smart-autosave')?.status;
      const isBusy = types.includes('saved') && (status === 'pending' || status === 'saving');
      const last = window.outcomes.slice(seen).findLast(({ type }) => types.includes(type));
      return !isBusy && last && { ...last, seen: window.outcomes.length };
    };
    const handle = await this.#page
      .waitForFunction(settled, { polling: 25 }, types, this.#seen)
      .catch(() => assert.fail(`${what} ended in neither ${types.join(' nor ')}.`));
    const { seen, type, ...outcome } = await handle.jsonValue();
    this.#seen = seen;
    return { accepted: type === types[0], ...outcome };
  }

  /** Presses the button of the form that holds a field, and gives the outcome. */
  async submit(field = TITLE) {
    const button = `smart-form:has(${field}) [type=submit]`;
    if (this.#mode === 'no script') {
      const [response] = await Promise.all([this.#page.waitForNavigation(), this.click(button)]);
      return { accepted: response.ok(), status: response.status() };
    }
    await this.click(button);
    return this.#outcome(['submitted', 'submit-error'], 'The submit');
  }

  /** Submits, or waits for autosave, and gives the outcome. */
  trySave() {
    return this.#mode === 'autosave'
      ? this.#outcome(['saved', 'save-error'], 'Autosave')
      : this.submit();
  }

  /** The same, for a save that must be accepted and leave the form clean. */
  async save() {
    const outcome = await this.trySave();
    assert.ok(outcome.accepted, `The save failed: ${JSON.stringify(outcome)}`);
    if (this.#mode !== 'no script') assert.equal(await this.dirty(), false, 'The form is dirty.');
  }

  /** Waits until autosave has got through, after however many attempts. */
  saved() {
    const isSaved = () => document.querySelector('smart-autosave').status === 'saved';
    return this.#page.waitForFunction(isSaved, { polling: 25, timeout: 3 * TIMEOUT });
  }

  quiet() {
    return sleep(QUIET);
  }

  dirty() {
    return this.#page.$eval('smart-form', (form) => form.dirty);
  }

  text() {
    return this.#page.$eval('body', (body) => body.innerText);
  }

  async valueOf(target) {
    return (await this.#find(target)).evaluate((input) => input.value);
  }

  /** The text that describes a field, if it is marked as invalid. */
  async messageOn(target) {
    return (await this.#find(target)).evaluate((input) => {
      if (input.getAttribute('aria-invalid') !== 'true') return '';
      const ids = input.getAttribute('aria-describedby')?.split(' ') ?? [];
      return ids.map((id) => document.getElementById(id)?.textContent).join(' ');
    });
  }

  /** All stored drafts, as one text. */
  drafts() {
    return this.#page.evaluate(() =>
      Object.entries(localStorage)
        .filter(([key]) => key.startsWith('smart-form:draft:'))
        .map(([, draft]) => draft)
        .join(),
    );
  }
}
