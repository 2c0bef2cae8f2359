import { focusField, nextRender } from '../fields/index.js';
import type { RowButtons } from './buttons.js';
import { repeatOf, type Rows } from './rows.js';

type Host = Element & {
  readonly rows: Element[];
  removeAt(index: number): void;
  move(from: number, to: number): void;
};

export interface Parts {
  rows: Rows;
  buttons: RowButtons;
  /** The rows that show. */
  live: Element[];
}

/** What to announce, and about which row. */
export interface Done {
  label: 'addedLabel' | 'removedLabel' | 'movedLabel';
  index: number;
}

function focus(target: HTMLElement | undefined): void {
  // A custom control can take focus only once it has rendered.
  const rendered = target && nextRender(target);
  if (rendered) void rendered.then(() => focusField(target));
  else if (target) focusField(target);
}

const firstField = (rows: Rows, row?: Element): HTMLElement | undefined =>
  row && rows.fieldsOf(row).find(({ kind, disabled }) => kind !== 'hidden' && !disabled)?.element;

/** The row that was at `index` among those that showed has gone: the focus moves to the next. */
export function afterRemoval(index: number, host: Host, { rows, buttons, live }: Parts): Done {
  const next = live[index + 1] ?? live[index - 1];
  focus(buttons.enabled(next, 'remove') ?? firstField(rows, next) ?? buttons.enabled(host, 'add'));
  return { label: 'removedLabel', index };
}

/** Carries out a click on one of the host's buttons, and moves the focus. */
export function act(event: Event, host: Host, parts: Parts): Done | undefined {
  const { rows, buttons, live } = parts;
  const button = (event.composedPath() as HTMLElement[]).find((node) => node.dataset?.repeat);
  if (!button || repeatOf(button, host) !== host || event.defaultPrevented) return;
  event.preventDefault();
  if (button.hasAttribute('disabled')) return;

  const action = button.dataset.repeat;
  const at = live.findIndex((row) => row.contains(button));
  const placeOf = (index: number): number => host.rows.indexOf(live[index]!);

  if (action === 'add') {
    const [row] = rows.insert(at < 0 ? host.rows.length : placeOf(at) + 1, 1);
    rows.current();
    focus(firstField(rows, row));
    return row && { label: 'addedLabel', index: at < 0 ? live.length : at + 1 };
  }
  if (at < 0) return;
  if (action === 'remove') {
    host.removeAt(placeOf(at));
    return afterRemoval(at, host, parts);
  }
  if (action === 'up' || action === 'down') {
    const index = at + (action === 'up' ? -1 : 1);
    host.move(placeOf(at), placeOf(index));
    focus(buttons.enabled(live[at], action, 'up', 'down') ?? firstField(rows, live[at]));
    return { label: 'movedLabel', index };
  }
}
