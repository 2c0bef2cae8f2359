const REFERENCE =
  /^(for|list|form|headers|popovertarget|commandfor|input|toolbar|anchor|aria-(labelledby|describedby|controls|owns|details|errormessage|activedescendant|flowto))$/;

let lastRow = 0;

const elementsIn = (root: Element | DocumentFragment): Element[] => [
  ...(root instanceof Element ? [root] : []),
  ...root.querySelectorAll('*'),
];

function redirect(root: Element | DocumentFragment, ids: Map<string, string>): void {
  for (const element of elementsIn(root)) {
    for (const attribute of element.attributes) {
      const { name, value } = attribute;
      if (REFERENCE.test(name)) attribute.value = value.replace(/\S+/g, (id) => ids.get(id) ?? id);
      else if (/^(href$|data-|hx-)/.test(name) && ids.has(value.slice(1)) && value[0] === '#') {
        attribute.value = `#${ids.get(value.slice(1))}`;
      }
    }
    if (element instanceof HTMLTemplateElement) redirect(element.content, ids);
  }
}

/** Renames the ids in a row for which `clashes` holds, and the row's references to them. */
export function makeIdsUnique(row: Element, clashes: (element: Element) => boolean): void {
  const ids = new Map<string, string>();
  const suffix = `-row${++lastRow}`;
  for (const element of elementsIn(row)) {
    if (element.id && clashes(element)) ids.set(element.id, (element.id += suffix));
  }
  if (ids.size) redirect(row, ids);
}
