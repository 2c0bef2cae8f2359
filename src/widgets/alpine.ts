import { afterFrame } from '../dom/index.js';
import {
  patient,
  recall,
  remember,
  toBoolean,
  type FieldAdapter,
  type Widget,
} from '../fields/index.js';

interface Field extends HTMLInputElement {
  _x_model?: { get(): unknown; set(state: unknown): void };
}

const directiveOf = (field: Element): string | undefined =>
  field.getAttributeNames().find((name) => /^x-model($|\.)/.test(name));

/** What `x-model` would put into the state if a person had made the field show this. */
function stateFor(field: Field, shown: unknown): unknown {
  const modifiers = directiveOf(field)!.split('.');
  const state = field._x_model!.get();
  const cast = (text: string): unknown => {
    if (modifiers.includes('number')) return text ? (isNaN(+text) ? text : +text) : null;
    return modifiers.includes('boolean') ? (text ? (toBoolean(text) ?? text) : null) : text;
  };
  const isOurs = (item: unknown): boolean => `${item as string}` === field.value;
  if (field.type === 'radio') return shown ? cast(field.value) : isOurs(state) ? null : state;
  if (field.type !== 'checkbox')
    return Array.isArray(shown) ? shown.map(cast) : cast(shown as string);
  if (!Array.isArray(state)) return !!shown;
  return [...state.filter((item) => !isOurs(item)), ...(shown ? [cast(field.value)] : [])];
}

/** Alpine starts on new rows from an observer, and on the page when its script says so. */
async function started(field: Field, base: FieldAdapter): Promise<void> {
  await undefined;
  if (!field._x_model) await afterFrame();
  if (!field._x_model)
    await new Promise((resolve) =>
      document.addEventListener('alpine:initialized', resolve, { once: true }),
    );
  remember(field, 'markup', base.read(field));
}

/** `x-model` keeps a copy of the value, and puts it back into the field unless it is told. */
export const alpine: Widget<Field> = {
  selector: '[x-data] :is(input,select,textarea),:is(input,select,textarea)[x-data]',
  adapt(field, base) {
    if (!base || !directiveOf(field) || base.kind === 'file') return;
    const adapter: FieldAdapter<Field> = {
      ...base,
      face: () => field,
      write(_, shown) {
        base.write(field, shown);
        field._x_model?.set(stateFor(field, shown));
      },
    };
    return field._x_model && !recall(field).wait
      ? adapter
      : patient(adapter, () => started(field, base), base.write);
  },
};
