import {
  FormControl,
  serialize,
  type FieldState,
  type Json,
  type JsonObject,
  type SmartForm,
  type SmartNumber,
  type SmartWhen,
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
is<SmartWhen | null>()(document.querySelector('smart-when'));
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

form.merge({ total: 12 });
form.addEventListener('conflict', (event) => is<Json>()(event.detail.theirs));
is<FieldState | undefined>()(form.field('customer.name'));
is<Record<string, string>>()(form.errors);
is<boolean>()(form.reportValidity('customer'));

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

export const record = (
  <smart-form
    lossless
    confirm-leave
    reset-to="saved"
    reply="merge"
    data="form"
    validate-on="blur"
    accepts={(reply) => is<Response>()(reply.response) === undefined}
    validators={{ 'lines[].sku': (_, { signal }) => is<AbortSignal>()(signal) }}
    messages={{ valueMissing: '{label} is needed.', repeat: { added: 'Added.' } }}
    onconflict={(event) => is<string[]>()(event.detail.path)}
    onpopulated={(event) => is<'load' | 'patch' | 'merge'>()(event.reason)}
    onsubmit-error={(event) => event.detail.reason === 'signed-out'}
  >
    <smart-when name="kind" is="company" is-not="person" />
    <smart-repeat key={1} name="lines" destroy="_destroy" />
    <smart-number name="total" display sum="lines[].amount" product="net rate" no-pad />
    <smart-autosave reply="merge" data="form" />
  </smart-form>
);

export const mistakes = [
  // @ts-expect-error: no such moment
  <smart-form validate-on="change" />,
  // @ts-expect-error: no such target
  <smart-form reset-to="loaded" />,
  // @ts-expect-error: no such use of a reply
  <smart-autosave reply="replace" />,
  // @ts-expect-error: no such sentence
  <smart-form messages={{ missing: 'Needed.' }} />,
  // @ts-expect-error: the errors can only be read
  <smart-form errors={{ name: 'Taken.' }} />,
  // @ts-expect-error: the paths are one text
  <smart-number sum={['net', 'tax']} />,
  // @ts-expect-error: no such side
  <smart-number symbol-position="left" />,
  // @ts-expect-error: it names a field
  <smart-repeat destroy />,
];
