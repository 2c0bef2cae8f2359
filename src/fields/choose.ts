import type { Adapter, FieldAdapter, Widget } from './adapter.js';
import { customAdapter, valued, type Control } from './custom.js';
import { foreign, started, startsLate } from './frameworks.js';
import { isButtonType, nativeAdapter } from './native.js';
import { patient } from './patient.js';
import { region } from './region.js';

const widgets: Widget[] = [];
/** All their selectors in one, since most elements match none. */
let anyWidget = '';

export function addWidgets(added: readonly Widget[]): void {
  widgets.push(...added);
  anyWidget = widgets.flatMap(({ selector }) => selector ?? []).join();
}

export const widgetCount = (): number => widgets.length;

function builtInAdapter(element: Control, tag: string): FieldAdapter | undefined {
  if (tag === 'input' || tag === 'select' || tag === 'textarea') {
    const type = element.type as string;
    return isButtonType(type) ? undefined : nativeAdapter(type);
  }
  const custom = tag.includes('-');
  if (custom && isButtonType(element.type)) return;
  const adapter = custom && customAdapter(element);
  if (adapter) return startsLate(element) ? patient(adapter, started, adapter.write) : adapter;
  // A locked region keeps its place in the value, as a read-only input does.
  return element.hasAttribute('contenteditable') ? region : undefined;
}

function withWidget(element: Control, tag: string): FieldAdapter | null | undefined {
  const base = builtInAdapter(element, tag);
  const isCustom = tag.includes('-');
  // Most elements are only layout, and could not be a field whatever was started on them.
  const mayBeField = base ?? element.hasAttribute('data-name');
  if (!isCustom && !(mayBeField && anyWidget && element.matches(anyWidget))) return base;
  for (const widget of widgets) {
    if (widget.selector ? !element.matches(widget.selector) : !isCustom) continue;
    const adapter = widget.adapt(element, base);
    if (adapter !== undefined) return adapter;
  }
  return base;
}

/** Lays a page's adapter over the one that its element would have had. */
function complete(custom: Adapter, base: FieldAdapter): FieldAdapter {
  const adapter: FieldAdapter =
    custom.read || custom.write
      ? {
          ...foreign,
          kind: 'value',
          read: (element) => (custom.read ? custom : base).read!(element),
          write: (element, value) => (custom.write ? custom : base).write!(element, value ?? null),
        }
      : { ...base };
  if (custom.validate) adapter.validate = (element) => custom.validate!(element);
  if (custom.focus) adapter.focus = (element) => custom.focus!(element);
  if (custom.reset) adapter.resetter = (element) => () => custom.reset!(element);
  return custom.ready ? patient(adapter, (element) => custom.ready!(element)) : adapter;
}

/** The page's adapter wins over a widget's, and that over the built-in ones. */
export function chooseAdapter(
  element: Control,
  tag: string,
  custom: Adapter | undefined,
): FieldAdapter | null | undefined {
  const adapter = withWidget(element, tag);
  return custom ? complete(custom, adapter ?? valued) : adapter;
}
