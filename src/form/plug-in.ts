import type { Feature, Form, Setting } from './feature.js';
import { formOf } from './nesting.js';

/** In the order in which they were plugged in. */
export const features: Feature[] = [];

/** Each form on a page has a function here, to hear of features that come late. */
export const onNewFeatures = new Set<() => void>();

/** The attribute of each setting that has one. */
export const settingAttributes = (): string[] =>
  features.flatMap(({ properties = {} }) =>
    Object.entries(properties).flatMap(([name, { attribute }]) => (attribute ?? name) || []),
  );

/** A setting's last assignment, which stands until its attribute changes. */
type Assigned = Map<string, { value: unknown; attribute: string | false; text: string | null }>;
const assigned = new WeakMap<Element, Assigned>();

/** An attribute was set, perhaps to the text that it had. */
export function attributeSet(element: Element, attribute: string): void {
  for (const [name, last] of assigned.get(element) ?? [])
    if (last.attribute === attribute) assigned.get(element)!.delete(name);
}

// An element can't observe an attribute that came after its definition, so each read looks.
function accessor(name: string, { initial, type, attribute = name }: Setting): PropertyDescriptor {
  const textOn = (element: Element): string | null =>
    attribute ? element.getAttribute(attribute) : null;
  return {
    configurable: true,
    get(this: Element): unknown {
      const text = textOn(this);
      const last = assigned.get(this)?.get(name);
      if (last?.text === text) return last.value;
      assigned.get(this)?.delete(name);
      return text === null ? initial : type === Boolean ? true : type ? +text : text;
    },
    set(this: Element, value: unknown) {
      const settings: Assigned = assigned.get(this) ?? new Map();
      assigned.set(this, settings.set(name, { value, attribute, text: textOn(this) }));
      formOf(this)!.tell('configured', name);
    },
  };
}

/** Gives the form's class these features, and so every form, on the page already or not. */
export function plugIn<C extends { prototype: object }>(element: C, added: readonly Feature[]): C {
  for (const feature of added) {
    if (features.includes(feature)) continue;
    features.push(feature);
    const members: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(feature.prototype);
    Reflect.deleteProperty(members, 'constructor');
    for (const [name, setting] of Object.entries(feature.properties ?? {}))
      members[name] = accessor(name, setting);
    Object.defineProperties(element.prototype, members);
  }
  for (const update of onNewFeatures) update();
  return element;
}

/** In a feature's members `this` is the element, and these two lead from it to the work. */
export const innerForm = (element: object): Form => formOf(element as Node)!;

export const controllerOf = <C>(element: object, kind: new (...args: never[]) => C): C =>
  [...innerForm(element).controllers].find((controller) => controller instanceof kind) as C;
