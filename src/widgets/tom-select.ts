import type { Widget } from '../fields/index.js';
import { toList } from '../paths/index.js';
import { settledOptions } from './searchable.js';

interface Field extends HTMLElement {
  tomselect?: {
    wrapper: HTMLElement;
    options: Record<string, object>;
    settings: { delimiter: string; valueField: string; labelField: string };
    addOption(option: object, isPersons: boolean): void;
    canCreate(text: string): boolean;
    clear(silent: boolean): void;
    setValue(values: string[], silent: boolean): void;
    sync(): void;
    focus(): void;
  };
}

export const tomSelect: Widget<Field> = {
  selector: '.tomselected',
  adapt({ tomselect: widget }, base) {
    if (!widget || !base) return;
    const { delimiter, valueField, labelField } = widget.settings;
    const offers = (value: string): boolean => Object.hasOwn(widget.options, value);
    return {
      ...base,
      face: () => widget.wrapper,
      focus: () => widget.focus(),
      // Those that it loaded or was given are in the select only while they are chosen.
      options: base.options && (() => settledOptions(widget.wrapper, Object.keys(widget.options))),
      write(element, value) {
        const wanted = (
          base.options ? toList(value) : `${value as string}`.split(delimiter)
        ) as string[];
        // The page may have added the option to the select since.
        const inSelect = base.options?.(element);
        if (wanted.some((item) => item && !offers(item) && inSelect?.includes(item))) widget.sync();
        // With `persist: false`, a created option goes with its item, even if it is wanted again.
        const known = new Map(Object.entries(widget.options));
        widget.clear(true);
        for (const item of wanted.filter((each) => each && !offers(each))) {
          if (known.has(item) || !inSelect || widget.canCreate(item))
            widget.addOption(known.get(item) ?? { [valueField]: item, [labelField]: item }, true);
        }
        widget.setValue(wanted.filter(offers), true);
      },
    };
  },
};
