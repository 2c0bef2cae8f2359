import { parseLeniently } from '../dom/index.js';
import { toText, type Widget } from '../fields/index.js';
import { isObject } from '../paths/index.js';

interface Field extends HTMLElement {
  __tagify?: {
    DOM: { scope: HTMLElement };
    settings: { mode?: string; delimiters: string | RegExp };
    value: { value: unknown }[];
    loadOriginalValues(text: string): void;
  };
}

/** The tags in either of the forms that Tagify takes: JSON, or a delimited list. */
function tagsIn(text: string, delimiters: string | RegExp): string[] {
  const parsed = parseLeniently(text);
  return (Array.isArray(parsed) ? parsed : text.split(delimiters))
    .map((tag) => toText(isObject(tag) ? tag.value : tag).trim())
    .filter(Boolean);
}

export const tagify: Widget<Field> = {
  selector: 'tags+input,tags+textarea',
  adapt({ __tagify: widget }, base) {
    if (!widget || !base) return;
    return {
      ...base,
      kind: 'value',
      face: () => widget.DOM.scope,
      prepare: (_, value) =>
        Array.isArray(value) ? (value.length ? JSON.stringify(value) : '') : toText(value),
      write(element, text) {
        base.write(element, text);
        widget.loadOriginalValues(text as string);
      },
      holds(_, text) {
        const { mode, delimiters } = widget.settings;
        const shown = widget.value.map(({ value }) => toText(value));
        return (
          mode === 'mix' || tagsIn(text as string, delimiters).every((tag) => shown.includes(tag))
        );
      },
    };
  },
};
