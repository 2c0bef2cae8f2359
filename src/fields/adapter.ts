/** Teaches the form a kind of field. What is left out falls back to the built-in behaviour. */
export interface Adapter<E extends Element = Element> {
  selector: string;
  /** The field's name. Default: `name`, else `data-name`. */
  key?(element: E): string | null | undefined;
  read?(element: E): unknown;
  write?(element: E, value: unknown): void;
  /** Events that mean "edited", beyond `input` and `change`. */
  events?: readonly string[];
  /** Says what is wrong with the field, or `''`. */
  validate?(element: E): string;
  /** Settles when the field can be written. A value that comes earlier waits for that. */
  ready?(element: E): PromiseLike<unknown> | undefined;
  /** Returns the field to its default. Without this, its first value is written back. */
  reset?(element: E): void;
  /** Takes a person to the field, as when it is invalid. */
  focus?(element: E): void;
}

/** How a field combines with others of its name. */
export type Kind = 'value' | 'hidden' | 'checkbox' | 'radio' | 'list' | 'file' | 'rows';

/** An adapter with every gap filled. A checkbox or radio reads and writes whether it is ticked. */
export interface FieldAdapter<E extends Element = Element>
  extends Required<Pick<Adapter<E>, 'read' | 'write'>>, Pick<Adapter<E>, 'validate' | 'focus'> {
  kind: Kind;
  /** Set for the browser's own controls, whose values are plain and change at once. */
  native?: boolean;
  /** The values that the field offers, if it offers a choice. */
  options?(element: E): unknown[];
  /** Brings a value into the form in which `read` would return it. */
  prepare?(element: E, value: unknown): unknown;
  /** Tells the page that a script changed the field, as if a person had. */
  notify(element: E): void;
  /** For a control that renders in its own time: how far it is. */
  stage?(element: E): Stage | undefined;
  /** Settles when such a control has rendered what it was given. */
  ready?(element: E): unknown;
  /** Returns a function that puts the control back to a default of its own, if it has one. */
  resetter?(element: E): (() => void) | undefined;
  /** Writes part of an object, if the control can. Returns whether it did. */
  patch?(element: E, value: object, notify: boolean): boolean;
  /** Hears that the field was given another name. */
  renamed?(element: E): void;
  /** Whether it still lacks the option that its markup chose. */
  awaitsOption?(element: E): boolean;
  /** Whether the field kept the sense of what it was given, though it reads in other words. */
  holds?(element: E, value: unknown): boolean;
  /** Empties the field of text that its library found there as it started, and didn't take. */
  dropRefused?(element: E): void;
  /** For a field that a library was started on: what people see and use in its place. */
  face?(element: E): HTMLElement;
}

/** One library's ways. Unlike a page's adapter, it is asked only when the DOM has changed. */
export interface Widget<E extends Element = HTMLElement> {
  /** What the library leaves in the markup. With none, it is asked about each custom element. */
  selector?: string;
  /**
   * `base` is what the element would get otherwise. `undefined` means that the library isn't on it,
   * and `null` that it is one of the library's own parts, and so no field.
   */
  adapt(element: E, base: FieldAdapter<E> | undefined): FieldAdapter<E> | null | undefined;
}

export type Stage = 'unrendered' | 'updating' | 'rendered';

/** An element keeps rows under this key, and the plan treats it as an array of them. */
export const ROWS: unique symbol = Symbol.for('smart-form.rows');

/** A row host's part in one request. */
export interface Receipt {
  /** The rows that the request asks the server to delete. */
  doomed: Element[];
  /** Hears that the server accepted or refused it. */
  settle(isAccepted: boolean): void;
}

export interface RowHost {
  rows(): Element[];
  /** Makes or removes rows, within the host's own limits. */
  resize(count: number): void;
  /** Keeps only these rows, in this order. Each gap gets a new row. */
  arrange(rows: readonly (object | undefined)[]): void;
  /** A field's name relative to its row. */
  localName(element: Element, name: string): string;
  /** Hears that its rows' fields were written. */
  filled?(): void;
  /** Hears that these rows are being sent, with these values. */
  sending?(rows: Element[], items: unknown[]): Receipt;
  /** Makes row hosts of the elements like this one in a page that was parsed, but not run. */
  mirror?(root: Element): void;
}

export const rowHost = (element: Node): RowHost | undefined =>
  (element as { [ROWS]?: RowHost })[ROWS];
