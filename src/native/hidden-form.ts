import type { Plan } from '../core/index.js';
import { addHelperForm, isPageForm, Listeners, Loan, Lockout, namedForm } from '../dom/index.js';
import { isFormAssociated, type Field } from '../fields/index.js';
import { findOwn, formOf, type Controller, type Form, type FormElement } from '../form/index.js';

const BUTTONS =
  'button:not([type=button],[data-repeat]),input:is([type=submit],[type=reset],[type=image])';

/** The page's id for a form may begin as those that we lend do. */
function isTied(element: Element): boolean {
  const named = namedForm(element);
  return !!named && isPageForm(named as HTMLFormElement);
}

const isNativeRadio = ({ kind, adapter }: Field): boolean => kind === 'radio' && !!adapter.native;

/** Firefox forgets that a group of radios is required when their owner changes. */
function requireAgain(group: HTMLInputElement[]): void {
  const radio = group.find(({ required }) => required);
  if (radio && !radio.validity.valueMissing && !group.some(({ checked }) => checked))
    radio.setAttributeNode(radio.removeAttributeNode(radio.getAttributeNode('required')!));
}

/**
 * Gives a hidden native form to the elements that need an owner and have none: radios for their
 * groups, buttons and custom controls for submit and reset. Other fields are left as they are,
 * since joining a form is slow in WebKit.
 */
export class HiddenForm implements Controller {
  /** The native forms inside this one. */
  wrapped: HTMLFormElement[] = [];

  #host: FormElement;
  #form: Form;
  #onEvent: (event: Event) => void;
  #forms = new Map<Node, HTMLFormElement>();
  #listeners = new Listeners();
  #owner = new Loan('form');
  #novalidate = new Loan('novalidate');
  #lockout = new Lockout();
  #ticked: Set<Element> | undefined;
  /** Radios that have been in this form's groups before. */
  #adopted = new WeakSet<Element>();

  /** `onEvent` hears the hidden forms' `submit` and `reset`. */
  constructor(form: Form, onEvent: (event: Event) => void) {
    this.#host = form.element;
    this.#form = form;
    this.#onEvent = onEvent;
  }

  disconnected(): void {
    this.#noteRadios();
    this.#owner.update();
    this.#novalidate.update();
    this.#lockout.update(this.#host, false);
    this.#listeners.clear();
    for (const form of this.#forms.values()) Element.prototype.remove.call(form);
    this.#forms.clear();
    this.wrapped = [];
  }

  configured(name: string): void {
    if (name === 'disabled') this.planned(this.#form.plan());
  }

  populated(): void {
    if (!this.#host.isConnected) this.#noteRadios();
  }

  /** Off the page, radios lose their owner, and a namesake may untick them on their return. */
  #noteRadios(): void {
    this.#ticked = new Set(this.#host.querySelectorAll('input[type=radio]:checked'));
  }

  /** Whether the page itself turned a wrapped form's validation off. */
  skipsValidation(form: HTMLFormElement): boolean {
    return this.#novalidate.original(form) !== null;
  }

  planned(plan: Plan): void {
    const host = this.#host;
    if (!host.isConnected) return;
    const radioGroups = plan.slots
      .filter(({ all }) => all.some(isNativeRadio))
      .map(({ all }) =>
        all.filter(isNativeRadio).map(({ element }) => element as HTMLInputElement),
      );
    const managed = findOwn<HTMLElement>(plan, `${BUTTONS},form`);
    const matching = (selector: string): HTMLElement[] =>
      managed.filter((element) => Element.prototype.matches.call(element, selector));
    const controls = plan.notes.customElements.filter((element) =>
      formOf(element)
        ? element.hasAttribute('name')
        : isFormAssociated(element) || 'form' in element,
    );
    const isOwnerless = (element: Element): boolean => !element.closest('form');
    // A named form sends its radios as JSON, and its sibling's namesakes must not untick them.
    const needsGroup = (radio: Element): boolean =>
      isOwnerless(radio) || (!!host.name && radio.closest('form') === host.closest('form'));
    const orphans = [
      ...radioGroups.flat().filter(needsGroup),
      ...[...controls, ...matching(BUTTONS)].filter(isOwnerless),
    ].filter((element) => this.#owner.original(element) === null && !isTied(element));
    const ids = new Map<Node, string>();
    this.#owner.update(
      orphans.map((element) => {
        const root = element.getRootNode();
        if (!ids.has(root)) ids.set(root, this.#formIn(root));
        return [element, ids.get(root)!];
      }),
    );

    this.#retick(radioGroups);
    radioGroups.forEach(requireAgain);

    // The browser's validation would stop a submit before ours could show its messages.
    this.#novalidate.flag((this.wrapped = matching('form') as HTMLFormElement[]));
    this.#lockout.update(host, host.disabled);
  }

  /** Without an owner, namesakes in other forms were one group, and only the last stayed ticked. */
  #retick(radioGroups: HTMLInputElement[][]): void {
    const [ticked, adopted] = [this.#ticked, this.#adopted];
    this.#ticked = undefined;
    for (const group of radioGroups) {
      if (!ticked && group.every((radio) => adopted.has(radio))) continue;
      const lost = group.findLast(
        (radio) => ticked?.has(radio) ?? (!adopted.has(radio) && radio.defaultChecked),
      );
      if (lost && !group.some((radio) => radio.checked)) lost.checked = true;
      for (const radio of group) adopted.add(radio);
    }
  }

  /** The id of the hidden form in this tree. */
  #formIn(root: Node): string {
    let form = this.#forms.get(root);
    if (!form || !Reflect.get(Node.prototype, 'isConnected', form)) {
      this.#forms.set(root, (form = addHelperForm(root)));
      this.#listeners.add(form, ['submit', 'reset'], this.#onEvent, false);
    }
    return Element.prototype.getAttribute.call(form, 'id')!;
  }
}
