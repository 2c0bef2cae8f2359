import { perPlan, type Plan } from '../core/index.js';
import { isRemoved } from '../dom/index.js';
import { faceOf } from '../fields/index.js';
import { fieldsByPath, nestedForms, type Fault, type FieldsAt } from '../form/index.js';
import { pathKey, type Path } from '../paths/index.js';

/** Every field under its full path. It is the same object for as long as the structure stands. */
export interface Places {
  plan: Plan;
  all: FieldsAt[];
  byElement: Map<EventTarget, FieldsAt>;
  byPath: Map<string, FieldsAt>;
}

const known = perPlan((): { places?: Places; nested?: Places[] } => ({}));

export function placesOf(plan: Plan): Places {
  const last = known(plan);
  const nested = nestedForms(plan).map((form) => placesOf(form.plan()));
  if (last.places && nested.every((places, i) => places === last.nested![i])) return last.places;
  const places: Places = { plan, all: fieldsByPath(plan), byElement: new Map(), byPath: new Map() };
  for (const place of places.all) {
    places.byPath.set(pathKey(place.path), place);
    for (const { element } of place.fields) places.byElement.set(element, place);
  }
  Object.assign(last, { places, nested });
  return places;
}

/** Makes a function of the places run once for as long as they stand. */
export function perPlaces<T>(derive: (places: Places) => T): (places: Places) => T {
  const derived = new WeakMap<Places, T>();
  return (places) => {
    if (!derived.has(places)) derived.set(places, derive(places));
    return derived.get(places)!;
  };
}

/** Where a fault is now: rows may have moved since it came, and it follows its field. */
export function pathNow({ byElement }: Places, fault: Fault): Path | undefined {
  const place = byElement.get(fault.elements[0]!);
  if (!place) return fault.path;
  return fault.above ? place.path.slice(0, -fault.above) : place.path;
}

/** Whether a fault's field is still part of the form. */
export const isPresent = ({ elements: [element] }: Fault): boolean =>
  !element || (element.isConnected && !isRemoved(element));

/** Each field by its own element, and by what a library shows in its place. */
const owners = perPlaces(({ all }) => {
  const elements = all.flatMap(({ fields }) => fields.map(({ element }) => element));
  return new Map<EventTarget, HTMLElement>(
    elements.flatMap((element) => [element, faceOf(element)].map((each) => [each, element])),
  );
});

/** The elements of the innermost field on an event's path. Radios and boxes count as one. */
export function fieldOn(places: Places, path: EventTarget[]): HTMLElement[] {
  const element = owners(places).get(path.find((target) => owners(places).has(target))!);
  const fields = element ? places.byElement.get(element)!.fields : [];
  const isChoice = fields.some(({ kind }) => kind === 'radio' || kind === 'checkbox');
  return fields.map((field) => field.element).filter((each) => isChoice || each === element);
}
