import { attribute, dispatch } from '../dom/index.js';
import { formatName, type Path } from '../paths/index.js';
import { recall, remember } from './memory.js';

/** Something that could not be done. */
export interface Problem {
  code: string;
  message: string;
  /** The field's keys; empty when no one field is concerned. */
  path: string[];
  element: Element;
}

export type ProblemEvent = CustomEvent<Problem>;

/** Fires `problem` and warns. `message` continues a sentence that starts with the field's name. */
export function report(node: Node, code: string, message: string, path: Path = []): void {
  const element = (node.nodeType === 11 ? (node as ShadowRoot).host : node) as Element | undefined;
  const name = formatName(path) || (element && attribute(element, 'name'));
  message = `${name ? `"${name.slice(0, 200)}"` : `<${element?.localName}>`} ${message}`;
  console.warn(`smart-form: ${message}`);
  const detail = { code, message, path: [...path], element };
  dispatch(element ?? node, new CustomEvent('problem', { detail, bubbles: true, composed: true }));
}

let muted = false;

/** Like `report`, for a fault that every read would find again. */
export function reportOnce(node: Node, code: string, message: string, path?: Path): void {
  const codes = recall(node).reported ?? new Set();
  if (muted || codes.has(code)) return;
  remember(node, 'reported', codes.add(code));
  report(node, code, message, path);
}

/** Notes that a fault is gone, so that its return is reported. */
export const resolved = (node: Node, code: string): unknown => recall(node).reported?.delete(code);

/** Leaves what `work` finds for a later read to report, when the page has had time to listen. */
export function quietly<T>(work: () => T): T {
  const before = muted;
  muted = true;
  try {
    return work();
  } finally {
    muted = before;
  }
}

export const toError = (thrown: unknown): Error =>
  thrown instanceof Error ? thrown : new Error(String(thrown));

export const causeOf = (error: unknown): string => toError(error).message;

/** What `work` gives, or `undefined` if it throws: for a question that a control may not answer. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
