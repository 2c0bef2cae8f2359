import type { Plan } from '../core/index.js';
import { failed, FieldInput } from './inputs.js';
import type { Kind, Reading } from './kind.js';
import { resolve, scopesOf, type Source } from './resolve.js';
import { isHidden, SECTION, sectionOf } from './sections.js';

/** An element that follows other fields. */
export interface Cell {
  element: Element;
  kind: Kind;
  paths: string[];
  /** For each path, its fields. */
  sources: (Source | undefined)[];
  /** The elements that must be up to date before this one. */
  needs: Element[];
  /** For a section, the one around it. */
  within: Element | undefined;
  flaw: string | undefined;
  isInCircle: boolean;
  /** What it was last updated from. */
  seen?: { readings: (Reading | undefined)[]; wasWithinHidden: boolean };
}

function cellOf(plan: Plan, element: Element, kinds: Kind[], hasSections: boolean): Cell | [] {
  const kind = kinds.find((each) => each.pathsOf(element));
  if (!kind) return [];
  const paths = kind.pathsOf(element)!;
  const scopes = scopesOf(plan, element);
  const sources = paths.map((path) => resolve(plan, scopes, path, kind.isLoose));
  const within = element.localName === SECTION ? sectionOf(plan, element) : undefined;
  const needs = within ? [within] : [];
  for (const input of sources.flatMap((source) => source?.inputs ?? [])) {
    if (!(input instanceof FieldInput)) continue;
    const fields = input.slot.all.map((field) => field.element);
    if (hasSections) input.sections = fields.map((field) => sectionOf(plan, field));
    for (const need of [...fields, ...input.sections]) if (need) needs.push(need);
  }
  const flaw = kind.flawOf?.(element);
  return { element, kind, paths, sources, needs, within, flaw, isInCircle: false };
}

/** The plan's cells, each after those that it needs. */
export function orderCells(plan: Plan, kinds: Kind[]): Cell[] {
  const { customElements } = plan.notes;
  const hasSections = customElements.some(({ localName }) => localName === SECTION);
  const cells = customElements.flatMap((element) => cellOf(plan, element, kinds, hasSections));
  const byElement = new Map(cells.map((cell) => [cell.element, cell]));
  const ordered = new Set<Cell>();
  const trail: Cell[] = [];
  const visit = (cell: Cell | undefined): void => {
    if (!cell || ordered.has(cell)) return;
    const start = trail.indexOf(cell);
    if (start >= 0) return trail.slice(start).forEach((each) => (each.isInCircle = true));
    trail.push(cell);
    for (const element of cell.needs) visit(byElement.get(element));
    ordered.add(trail.pop()!);
  };
  cells.forEach(visit);
  return [...ordered];
}

/** Updates a cell, if anything that it follows has changed. */
export function update(cell: Cell): void {
  const { element, kind, sources } = cell;
  const isWithinHidden = isHidden(cell.within);
  let hasChanged = cell.seen?.wasWithinHidden !== isWithinHidden;
  const seen = (cell.seen ??= { readings: [], wasWithinHidden: isWithinHidden });
  seen.wasWithinHidden = isWithinHidden;
  let i = 0;
  for (const source of sources) {
    for (const input of source?.inputs ?? []) {
      const reading = input.read();
      hasChanged ||= reading !== seen.readings[i];
      seen.readings[i++] = reading;
    }
  }
  if (!hasChanged) return;

  i = 0;
  const terms = sources.map(
    (source) =>
      source && {
        isMany: source.isMany,
        readings: seen.readings.slice(i, (i += source.inputs.length)).filter((each) => !!each),
      },
  );
  const isSound = !cell.isInCircle && !cell.flaw;
  if (kind.apply(element, isSound ? terms : undefined, isWithinHidden)) failed.delete(element);
  else failed.add(element);
}
