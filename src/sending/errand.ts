import { dataOf, readDisabledToo, valueOf } from '../core/index.js';
import { reportOnce } from '../fields/index.js';
import type { Form } from '../form/index.js';
import { isObject, type JsonObject } from '../paths/index.js';
import type { Life } from '../record/index.js';
import { csrfHeaders } from './csrf.js';
import { unanswered } from './exchange.js';
import { signedOut, type Failure, type Sent } from './judge.js';
import { fitFixedRows, hasUnplacedRow } from './pages/fixed-rows.js';
import { withIdentities } from './pages/identities.js';
import { withKeyFields } from './pages/key-fields.js';
import { pageOf } from './pages/page.js';
import { planCopy } from './pages/read-copy.js';
import { recordIn, type PageRecord } from './pages/record.js';
import { isSignIn } from './pages/sign-in.js';
import { releaseFiles } from './pages/stored-files.js';
import { renewTokens, tokenFields } from './pages/tokens.js';
import { look, type Answer } from './read-back.js';
import { Receipts } from './receipts.js';
import type { Outgoing, Reply } from './request.js';

/** For each record, what a fresh copy of the page must settle before its next write. */
const debts = new WeakMap<Life, { errand: Errand; settle(page: Reply): void }>();

export const hasDebt = (life: Life): boolean => debts.has(life);

/** One write of a record, from when it leaves until the form has taken in what came of it. */
export class Errand {
  #form: Form;
  #life: Life;
  #sent: Sent;
  #access: Outgoing;
  #merges: boolean | undefined;
  #receipts: Receipts | undefined;
  #record: PageRecord | undefined;

  /** `access` says how to read the page again. With no `merges`, the form's `reply` judges JSON. */
  constructor(form: Form, life: Life, sent: Sent, access: Outgoing, merges?: boolean) {
    this.#form = form;
    this.#life = life;
    this.#sent = sent;
    this.#access = access;
    this.#merges = merges;
    if (this.#isOnScreen) this.#receipts = new Receipts(sent);
    life.send(sent.value);
  }

  /**
   * Settles what the last write left open. To write again without that could make a row twice, or
   * use a token that has lapsed. Returns why the write must wait, if it must.
   */
  static async catchUp(life: Life): Promise<Failure | undefined> {
    const { errand, settle } = debts.get(life)!;
    if (errand.#isOnScreen) {
      const page = await errand.#freshPage();
      if (!('response' in page)) return errand.#merges ? page : undefined;
      if (errand.#isOnScreen) settle(page);
    }
    debts.delete(life);
  }

  /** Reads the record out of an accepted HTML reply or, failing that, out of the page. */
  async learn(reply: Reply | undefined): Promise<void> {
    const isHtml = reply && (pageOf(reply) ?? (this.#access.asBrowser && !isObject(reply.data)));
    if (!this.#merges || !this.#isOnScreen || !isHtml) return;
    const first = (this.#record = this.#recordOf(reply));
    // With no redirect, a view may render the form as it was posted, before its rows had ids.
    if (first && (reply.response.redirected || !first.hasUnstoredRow)) return;
    const newsIn = (page: Reply): PageRecord | undefined => {
      const fresh = this.#recordOf(page, !first);
      return !first || fresh?.hasStoredRow ? fresh : undefined;
    };
    const page = await this.#freshPage();
    if ('response' in page) this.#record = newsIn(page) ?? first;
    else this.#owe((page) => this.#merge(newsIn(page)));
  }

  /** The server has the value. `result` is its reply, where that is a record. */
  accept(result?: unknown): void {
    const form = this.#form;
    if (!this.#isOnScreen) return this.#life.accept(this.#sent.value);
    const outcome = this.#outcome;
    this.#receipts!.settle(true);
    this.#life.accept(outcome);
    if (outcome !== this.#sent.value) this.#tellOfValue();
    if (this.#record) this.#merge(this.#record);
    else form.tell('accepted', result, this.#merges);
  }

  /** The server has refused the value, or may have it. */
  fail({ reply, failure }: Answer): void {
    if (!this.#isOnScreen) return;
    const { reason, messages, isOpen } = failure!;
    const status = reply?.response.status ?? 500;
    if (reason !== 'signed-out' && reason !== 'rejected' && (status >= 500 || !isOpen)) {
      if (this.#merges && this.#access.asBrowser) this.#owe((page) => this.#acceptLate(page));
      return;
    }
    this.#receipts!.settle(false);
    // Django answers a stale token with 403, and Rails with a 422 that names no field.
    const mayBeToken =
      reason === 'signed-out' || status === 403 || (status === 422 && !messages.length);
    const { element } = this.#form;
    if (!mayBeToken || !(csrfHeaders(element).length || tokenFields(element).length)) return;
    this.#owe((reply) => {
      const page = pageOf(reply);
      if (page) renewTokens(page, element, this.#sent.likeness.findIn(page));
    });
  }

  get #isOnScreen(): boolean {
    return this.#form.life === this.#life;
  }

  get #outcome(): JsonObject {
    return this.#receipts!.outcome;
  }

  #owe(settle: (page: Reply) => void): void {
    debts.set(this.#life, { errand: this, settle });
  }

  async #freshPage(): Promise<Reply | Failure> {
    try {
      const page = await look({ ...this.#access, signal: undefined });
      const { status } = page.response;
      if (isSignIn(page, this.#sent.likeness.findIn(pageOf(page)))) return signedOut();
      if (status >= 500) throw new Error(`The server answered ${status} for the page.`);
      return page;
    } catch (cause) {
      return unanswered(cause);
    }
  }

  /** The sent value with the server's keys, if this copy shows that very value. */
  #shownIn(copy: Element): PageRecord | undefined {
    const { plan, before } = this.#sent;
    const theirs = recordIn(planCopy(copy, plan));
    const data = withIdentities(dataOf(plan, this.#outcome), dataOf(plan, before), theirs);
    return data && { ...theirs, data };
  }

  #recordOf(reply: Reply, isLastChance?: boolean): PageRecord | undefined {
    const { likeness, plan } = this.#sent;
    const copy = reply.response.ok ? likeness.findIn(pageOf(reply)) : undefined;
    // A form that is sent elsewhere may be the next record's.
    if (copy && (likeness.sharesAddress(copy, reply.response.url) || this.#shownIn(copy)))
      return recordIn(planCopy(copy, plan), plan);
    if (isLastChance && plan.groups.some(({ host }) => host)) {
      const message = "found no copy of itself in the server's pages, so new rows have no ids.";
      reportOnce(this.#form.element, 'unmerged-reply', message);
    }
  }

  #merge(record: PageRecord | undefined): void {
    const form = this.#form;
    if (!record) return;
    const files = new Set(this.#access.files?.map(([, file]) => file));
    releaseFiles(form.plan(), record.optionalFiles, files);
    const { plan, value } = this.#sent;
    const data = fitFixedRows(record, plan.tree, dataOf(plan, value), (stem) => {
      const message = `can't save "${stem}" again, since Django wants its saved rows before the blank ones. Put the formset in a <smart-repeat>.`;
      reportOnce(form.element, 'unmerged-reply', message);
    });
    if (hasUnplacedRow(plan.tree, data)) {
      const message =
        'has no fields for a row that the server has. If a blank row made it, the next save makes it again: reload, or use a <smart-repeat>.';
      reportOnce(form.element, 'unmerged-reply', message);
    }
    withKeyFields(
      () => form.plan(),
      record.hidden,
      () => form.tell('accepted', valueOf(form.plan(), data), true),
    );
  }

  /** A write whose answer was lost may have been carried out. */
  #acceptLate(page: Reply): void {
    const copy = this.#sent.likeness.findIn(pageOf(page));
    this.#record = copy && this.#shownIn(copy);
    if (!this.#record) return;
    this.accept();
    // Only a reply to the next write makes it certain.
    this.#life.ledger.doubt(this.#sent.before);
    this.#life.on('finish');
  }

  #tellOfValue(): void {
    const plan = this.#form.plan();
    const data = readDisabledToo(plan, dataOf(plan, this.#life.pristine));
    this.#form.tell('merged', valueOf(plan, data));
  }
}
