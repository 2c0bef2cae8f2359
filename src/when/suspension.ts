import { attribute, LENT } from '../dom/index.js';
import { attempt, renderNow, startsLate } from '../fields/index.js';

/** The `disabled` attribute of a control in a hidden section. */
export const MARK = `${LENT}-when`;

interface Suspension {
  /** The attribute as we left it. Some controls rewrite it. */
  text: string | null;
  /** Whether the page has since disabled the control too. */
  isWished: boolean;
  /** The members that we listen in on. */
  members: string[];
}

const suspensions = new WeakMap<Element, Suspension>();

/** Whether the page itself has disabled a control. */
export function isDisabledByPage(element: Element): boolean {
  const suspension = suspensions.get(element);
  const text = attribute(element, 'disabled');
  if (text === null) return false;
  if (suspension?.isWished) return true;
  // These rewrite the attribute at a time of their own, so it says nothing of who set it.
  if (suspension && (text === suspension.text || startsLate(element))) return false;
  return !text.startsWith(LENT);
}

const NATIVE_FIELD = 'input:not([type=submit],[type=image]),select,textarea';

/**
 * Disabling what is disabled changes nothing that could be observed, so the call itself is heard.
 * And as in a disabled fieldset, a native field tells scripts only what the page asked of it: a
 * picker that is started on a disabled one would stay disabled for good.
 */
function overhear(element: Element, suspension: Suspension): void {
  const prototype = Object.getPrototypeOf(element) as Element;
  const isNative = element.matches(NATIVE_FIELD);
  const isOnlyOurs = (): boolean =>
    isNative && attribute(element, 'disabled') === MARK && !suspension.isWished;
  const members: PropertyDescriptorMap = {
    hasAttribute: {
      value: (name: string): boolean =>
        prototype.hasAttribute.call(element, name) && !(name === 'disabled' && isOnlyOurs()),
    },
    toggleAttribute: {
      value(name: string, force?: boolean): boolean {
        const wanted = force ?? !element.hasAttribute(name);
        const isThere = prototype.toggleAttribute.call(element, name, wanted);
        if (name === 'disabled' && !startsLate(element)) suspension.isWished = isThere;
        return isThere;
      },
    },
    disabled: {
      get: () => !isOnlyOurs() && (Reflect.get(prototype, 'disabled', element) as unknown),
      set(disabled: unknown) {
        Reflect.set(prototype, 'disabled', disabled, element);
        suspension.isWished = !!disabled;
      },
    },
  };
  for (const [name, member] of Object.entries(members)) {
    if (!(name in prototype) || Object.hasOwn(element, name)) continue;
    Object.defineProperty(element, name, { ...member, configurable: true });
    suspension.members.push(name);
  }
}

function forget(element: Element): void {
  for (const name of suspensions.get(element)?.members ?? []) Reflect.deleteProperty(element, name);
  suspensions.delete(element);
}

/** Disables a control, unless someone else has. Returns whether that changed it. */
export function suspend(element: Element): boolean {
  const text = attribute(element, 'disabled');
  const isDue =
    text === null
      ? attempt(() => Reflect.get(element, 'disabled')) !== true
      : text === MARK && !suspensions.has(element);
  if (!isDue) return false;
  forget(element);
  element.setAttribute('disabled', MARK);
  // A control may disable itself once more as it renders, and that is no wish of the page's.
  if (element.isConnected) attempt(() => renderNow(element));
  const suspension = { text: attribute(element, 'disabled'), isWished: false, members: [] };
  suspensions.set(element, suspension);
  overhear(element, suspension);
  return true;
}

/** Leaves a control as the page wants it. Returns whether that changed it. */
export function resume(element: Element): boolean {
  const text = attribute(element, 'disabled');
  const stays = isDisabledByPage(element);
  const isOurs = text === MARK || (suspensions.has(element) && text !== null && text !== LENT);
  forget(element);
  if (!isOurs) return false;
  if (!stays) element.removeAttribute('disabled');
  else if (text === MARK) element.setAttribute('disabled', '');
  return true;
}
