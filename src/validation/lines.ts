/** One message in a list of them. */
export interface Line {
  text: string;
  /** The fields that it is about. */
  elements: HTMLElement[];
}

export function setText(node: Node, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

/** Keeps one node for each line. A field's node stays, and with it the focus and a reader's place. */
export class Lines {
  #nodes = new Map<Element | undefined, HTMLElement[]>();
  #make: (field: HTMLElement | undefined) => HTMLElement;

  constructor(make: (field: HTMLElement | undefined) => HTMLElement) {
    this.#make = make;
  }

  /** Makes `parent` hold exactly these lines' nodes, and returns them. */
  update(parent: Element, lines: Line[]): HTMLElement[] {
    const before = this.#nodes;
    this.#nodes = new Map();
    const nodes = lines.map(({ elements: [field] }) => {
      const node = before.get(field)?.shift() ?? this.#make(field);
      if (!this.#nodes.get(field)?.push(node)) this.#nodes.set(field, [node]);
      return node;
    });
    for (const left of before.values()) for (const node of left) node.remove();
    let next = parent.firstElementChild;
    for (const node of nodes) {
      if (node === next) next = next.nextElementSibling;
      else parent.insertBefore(node, next);
    }
    return nodes;
  }
}
