import { pathOf, type Plan } from '../core/index.js';
import type { Form } from '../form/index.js';
import { valueAt, type JsonObject } from '../paths/index.js';
import { browserRequest, type BrowserRequest } from '../sending/index.js';

/** What a request needs of the markup. It is noted with each value, as the form may move on. */
export interface Markup {
  plan: Plan;
  /** For `data="form"`. */
  request: BrowserRequest | undefined;
}

export const noteMarkup = (
  form: Form,
  route: { data: unknown[]; method: string },
  saving: JsonObject,
): Markup => ({
  plan: form.plan(),
  request: route.data.includes('form')
    ? browserRequest(form, {
        method: route.method,
        withoutFiles: true,
        belongs: (_, slot) => !slot.live && valueAt(saving, pathOf(slot)) !== undefined,
      })
    : undefined,
});
