import { pathOf, type Plan } from '../core/index.js';
import { Loan } from '../dom/index.js';
import {
  fieldsByPath,
  formOf,
  type Fault,
  type FieldsAt,
  type Form,
  type Validatable,
} from '../form/index.js';
import { equal, formatName, parseName, pathKey, startsWith, type Path } from '../paths/index.js';

let lastId = 0;

/** The paths of rows and nested forms, to which a `data-error-for` inside them is relative. */
function scopesOf(plan: Plan, prefix: Path, scopes: Map<Element, Path>): Map<Element, Path> {
  for (const group of plan.groups) {
    group.host?.rows!.forEach(([row], i) => scopes.set(row, [...prefix, ...pathOf(group), `${i}`]));
  }
  for (const slot of plan.slots) {
    const { element } = slot.all[0]!;
    const nested = formOf(element);
    if (nested)
      scopesOf(
        nested.plan(),
        scopes.set(element, [...prefix, ...pathOf(slot)]).get(element)!,
        scopes,
      );
  }
  return scopes;
}

/** Each path's `data-error-for` elements. */
function outletsOf(plan: Plan, outlets: HTMLElement[]): Map<string, HTMLElement[]> {
  const scopes = scopesOf(plan, [], new Map());
  const byPath = new Map<string, HTMLElement[]>();
  for (const outlet of outlets) {
    const path = parseName(outlet.dataset.errorFor!, plan.settings.notation).filter(Boolean);
    let scope: Element | null = outlet;
    while (scope && !scopes.has(scope) && (scope === outlet || !formOf(scope)))
      scope = scope.parentElement;
    // An unnamed form inside this one keeps its outlets to itself.
    if (scope && scope !== plan.root && !scopes.has(scope)) continue;
    const prefix = scopes.get(scope!) ?? [];
    const key = pathKey(prefix.length && startsWith(path, prefix) ? path : [...prefix, ...path]);
    byPath.set(key, [...(byPath.get(key) ?? []), outlet]);
  }
  return byPath;
}

const labelOf = (element: Validatable | undefined, path: Path): string =>
  element?.getAttribute('aria-label') ||
  (element as HTMLInputElement | undefined)?.labels?.[0]?.firstChild?.textContent?.trim() ||
  formatName(path);

/** Shows messages in the page, and wires them to their fields for assistive technology. */
export class Messages {
  #form: Form;
  /** The lines that no outlet and no browser bubble shows. */
  #summary: string[] = [];
  #filled = new Set<HTMLElement>();
  #ids = new Loan('id');
  #invalid = new Loan('aria-invalid');
  #describedBy = new Loan('aria-describedby');

  constructor(form: Form) {
    this.#form = form;
  }

  /** Shows exactly these faults, and returns those that are now visible as text. */
  show(faults: Fault[], plan?: Plan, outlets: HTMLElement[] = []): Set<Fault> {
    const visible = new Set<Fault>();
    const texts = new Map<HTMLElement, Set<string>>();
    const described = new Map<Element, Set<HTMLElement>>();
    const placeOf = new Map<Element, FieldsAt>();
    const byPath = plan && faults.length ? outletsOf(plan, outlets) : undefined;
    for (const place of byPath ? fieldsByPath(plan!) : []) {
      for (const { element } of place.fields) placeOf.set(element, place);
    }

    const summary = new Set<string>();
    for (const fault of faults) {
      const [first] = fault.elements;
      const place = first && placeOf.get(first);
      // Rows may have moved since the message came, and it follows its field.
      const path =
        place && place.path.length <= (fault.path?.length ?? Infinity) ? place.path : fault.path;
      let targets = path && byPath!.get(pathKey(path));
      let { message } = fault;
      if (!targets && !fault.native) {
        const label = labelOf(first, path ?? []);
        if (label) message = `${label}: ${message}`;
        targets = byPath!.get('');
        if (!targets) summary.add(message);
      }
      if (targets || !fault.native) visible.add(fault);
      for (const target of targets ?? [])
        texts.set(target, (texts.get(target) ?? new Set()).add(message));
      for (const element of fault.elements) {
        described.set(element, new Set([...(described.get(element) ?? []), ...(targets ?? [])]));
      }
    }
    this.#writeSummary([...summary]);
    this.#write(texts, described);
    return visible;
  }

  #writeSummary(lines: string[]): void {
    if (equal(lines, this.#summary)) return;
    const { errorsPart } = this.#form;
    errorsPart.part.toggle('errors', lines.length > 0);
    errorsPart.replaceChildren(
      ...(this.#summary = lines).map((textContent) =>
        Object.assign(document.createElement('p'), { textContent }),
      ),
    );
  }

  #write(texts: Map<HTMLElement, Set<string>>, described: Map<Element, Set<HTMLElement>>): void {
    for (const target of new Set([...this.#filled, ...texts.keys()])) {
      const text = [...(texts.get(target) ?? [])].join(' ');
      if (target.textContent !== text) target.textContent = text;
    }
    this.#filled = new Set(texts.keys());
    this.#ids.update(
      [...this.#filled].map((target) => [target, target.id || `smart-form-error-${++lastId}`]),
    );
    this.#invalid.update([...described.keys()].map((element) => [element, 'true']));
    this.#describedBy.update(
      [...described]
        .filter(([, targets]) => targets.size)
        .map(([element, targets]) => {
          const before = this.#describedBy.original(element)?.split(/\s+/) ?? [];
          return [
            element,
            [...new Set([...before, ...[...targets].map(({ id }) => id)])].join(' '),
          ];
        }),
    );
  }
}
