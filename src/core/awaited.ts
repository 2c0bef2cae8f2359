import { attribute, parentNodeOf } from '../dom/index.js';
import { rowHost } from '../fields/index.js';
import { parseName } from '../paths/index.js';
import type { Group, Plan } from './nodes.js';

/**
 * Notes the paths of named elements whose tag isn't defined yet. They may be fields, and a value
 * that left out their part of the record would have the server drop it.
 */
export function noteAwaited({ notes, groups, tree, settings }: Plan): void {
  let rows: Map<Node | undefined, Group> | undefined;
  for (const element of notes.customElements) {
    const name = !element.matches(':defined') && attribute(element, 'name');
    if (!name) continue;
    rows ??= new Map(groups.filter(({ parent }) => parent?.host).map((row) => [row.anchor, row]));
    let around: Node | null = element;
    while (around && !rows.has(around)) around = parentNodeOf(around);
    let group = around ? rows.get(around)! : tree;
    const host = group.parent && rowHost(group.parent.host!.element);
    const keys = parseName(
      (host?.localName(element, name) ?? name).replace(/:\w+$/, ''),
      settings.notation,
    );
    // Its part is kept by the innermost group that has an anchor.
    let path = keys.at(-1) ? keys : keys.slice(0, -1);
    for (let inner: Group | undefined = group, rest = path; (inner = childGroup(inner, rest[0]));) {
      rest = rest.slice(1);
      if (inner.anchor) [group, path] = [inner, rest];
    }
    (group.awaited ??= []).push({ element, path });
  }
}

const childGroup = ({ children }: Group, key: string | undefined): Group | undefined =>
  children.find((child): child is Group => child.key === key && !!child.children);
