import { nextRender } from '../fields/index.js';
import type { RowButtons } from './buttons.js';
import { repeatOf, type Rows } from './rows.js';

type Host = Element & { removeAt(index: number): void; move(from: number, to: number): void };

/** What to announce, and about which row. */
interface Done {
  label: 'addedLabel' | 'removedLabel' | 'movedLabel';
  index: number;
}

function focus(target: HTMLElement | undefined): void {
  // A custom control can take focus only once it has rendered.
  const rendered = target && nextRender(target);
  if (rendered) void rendered.then(() => target.focus());
  else target?.focus();
}

/** Carries out a click on one of the host's buttons, and moves the focus. */
export function act(event: Event, host: Host, rows: Rows, buttons: RowButtons): Done | undefined {
  const button = (event.composedPath() as HTMLElement[]).find((node) => node.dataset?.repeat);
  if (!button || repeatOf(button, host) !== host || event.defaultPrevented) return;
  event.preventDefault();
  if (button.hasAttribute('disabled')) return;

  const action = button.dataset.repeat;
  const before = rows.current();
  const at = before.findIndex((row) => row.contains(button));
  const firstField = (row?: Element): HTMLElement | undefined =>
    row && rows.fieldsOf(row).find(({ kind, disabled }) => kind !== 'hidden' && !disabled)?.element;

  if (action === 'add') {
    const index = at < 0 ? before.length : at + 1;
    const [row] = rows.insert(index, 1);
    rows.current();
    focus(firstField(row));
    return row && { label: 'addedLabel', index };
  }
  if (at < 0) return;
  if (action === 'remove') {
    const neighbour = before[at + 1] ?? before[at - 1];
    host.removeAt(at);
    focus(
      buttons.enabled(neighbour, 'remove') ?? firstField(neighbour) ?? buttons.enabled(host, 'add'),
    );
    return { label: 'removedLabel', index: at };
  }
  if (action === 'up' || action === 'down') {
    const index = at + (action === 'up' ? -1 : 1);
    host.move(at, index);
    focus(buttons.enabled(before[at], action, 'up', 'down') ?? firstField(before[at]));
    return { label: 'movedLabel', index };
  }
}
