/** Teaches the form a kind of field. What is left out falls back to the built-in behaviour. */
export interface Adapter<E extends Element = Element> {
  selector: string;
  /** The field's name. Default: `name`, else `data-name`. */
  key?(element: E): string | null | undefined;
  read?(element: E): unknown;
  write?(element: E, value: unknown): void;
  /** Events that mean "edited", beyond `input` and `change`. */
  events?: readonly string[];
}

/** How a field combines with others of its name. */
export type Kind = 'value' | 'hidden' | 'checkbox' | 'radio' | 'list' | 'file' | 'rows';

/** An adapter with every gap filled. A checkbox or radio reads and writes whether it is ticked. */
export interface FieldAdapter<E extends Element = Element> extends Required<
  Pick<Adapter<E>, 'read' | 'write'>
> {
  kind: Kind;
  /** Set for the browser's own controls, whose values are plain and change at once. */
  native?: boolean;
  /** The values that the field offers, if it offers a choice. */
  options?(element: E): unknown[];
  /** Brings a value into the form in which `read` would return it. */
  prepare?(element: E, value: unknown): unknown;
}

/** An element keeps rows under this key, and the plan treats it as an array of them. */
export const ROWS: unique symbol = Symbol.for('smart-form.rows');

export interface RowHost {
  rows(): Element[];
  /** Makes or removes rows, within the host's own limits. */
  resize(count: number): void;
  /** A field's name relative to its row. */
  localName(element: Element, name: string): string;
}

export const rowHost = (element: Node): RowHost | undefined =>
  (element as { [ROWS]?: RowHost })[ROWS];
