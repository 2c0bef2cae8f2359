import type { Widget } from '../fields/index.js';
import { toList } from '../paths/index.js';
import { settledOptions } from './searchable.js';

interface Field extends HTMLElement {
  slim?: {
    render: { main: { main: HTMLElement } };
    events: { addable?: unknown };
    addOption(option: { text: string; value: string }): void;
    getSelected(): string[];
    setSelected(values: string[], firesChange: boolean): void;
  };
}

export const slimSelect: Widget<Field> = {
  selector: 'select[data-id]',
  adapt({ slim }, base) {
    if (!slim || !base) return;
    return {
      ...base,
      face: () => slim.render.main.main,
      options: (select) => settledOptions(slim.render.main.main, base.options!(select)),
      write(select, value) {
        const wanted = (base.kind === 'list' ? toList(value) : [value]) as string[];
        if (slim.events.addable) {
          const offered = base.options!(select);
          for (const text of wanted)
            if (text && !offered.includes(text)) slim.addOption({ text, value: text });
        }
        slim.setSelected(wanted, false);
        if (slim.getSelected().some((item) => item && !wanted.includes(item)))
          throw new Error('Slim Select shows its first option instead. Give it a placeholder');
        base.write(select, value);
      },
    };
  },
};
