import type { Widget } from '../fields/index.js';
import { toList } from '../paths/index.js';
import { settledOptions } from './searchable.js';

interface Field extends HTMLElement {
  tomselect?: {
    wrapper: HTMLElement;
    options: Record<string, unknown>;
    settings: { delimiter: string; valueField: string; labelField: string };
    addOption(option: object, isPersons: boolean): void;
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
        for (const item of wanted.filter((each) => each && !offers(each))) {
          // The page may have added the option to the select since.
          if (base.options?.(element).includes(item)) widget.sync();
          else if (!base.options)
            widget.addOption({ [valueField]: item, [labelField]: item }, true);
        }
        widget.setValue(wanted.filter(offers), true);
      },
    };
  },
};
