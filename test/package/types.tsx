import {
  FormControl,
  serialize,
  type JsonObject,
  type SmartForm,
  type SmartNumber,
} from 'smart-form';
import type {} from 'smart-form/react';

/** Compiles only when the two types are the same, so `any` doesn't pass. */
type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Expected>(): <Actual>(
  value: Actual,
  ...same: Same<Actual, Expected> extends true ? [] : [never]
) => void;

interface Order {
  total: number;
  customer: { name: string; city: string };
}

is<SmartForm | null>()(document.querySelector('smart-form'));
is<SmartNumber | null>()(document.querySelector('smart-number'));
is<Order>()(serialize<Order>(document.body));
document.addEventListener('serialized', (event) => is<JsonObject>()(event.detail));
document.addEventListener('problem', (event) => is<string[]>()(event.detail.path));
document.addEventListener('save-error', (event) => is<boolean>()(event.detail.retrying));

declare const form: SmartForm<Order>;
declare const value: SmartForm<Order>['value'];
is<Order>()(value);
form.addEventListener('serialized', (event) => is<Order>()(event.detail));
form.addEventListener('submitted', (event) => is<Order>()(event.detail.value));
form.addEventListener('click', (event) => is<number>()(event.clientX));
form.patch({ customer: { city: 'Lyon' } });
// @ts-expect-error: a total is a number
form.patch({ total: true });

export class Rating extends FormControl<number> {
  rate() {
    this.commit(3);
    // @ts-expect-error: the value is a number
    this.commit('3');
  }
}

export const right = (
  <smart-form
    value={value}
    empty="omit"
    keep-unknown
    onserialized={(event) => is<JsonObject>()(event.detail)}
  >
    <smart-number name="total" currency="EUR" decimals={2} value={10} />
    <smart-autosave draft="order" onsaved={(event) => event.detail.response} />
  </smart-form>
);
// @ts-expect-error: no such rounding mode
export const wrong = <smart-number rounding="up" />;
