// Types only: `import type {} from 'smart-form/react'` makes the elements known to JSX.
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { AutosaveEventMap } from './autosave/events.js';
import type {
  SmartAutosave,
  SmartChoice,
  SmartForm,
  SmartNumber,
  SmartRepeat,
  SmartWhen,
} from './elements.js';
import type { FormEventMap } from './form/events.js';

/** React 19 sets a prop as a property where there is one, and hears `onname` as the event `name`. */
type Props<
  E extends HTMLElement,
  Events = Pick<FormEventMap, 'problem'>,
  Extra = unknown,
> = DetailedHTMLProps<Omit<HTMLAttributes<E>, 'defaultValue'>, E> &
  Partial<Omit<E, keyof HTMLElement | keyof Extra>> &
  Partial<Extra> & { [K in keyof Events & string as `on${K}`]?: (event: Events[K]) => void };

interface FormProps {
  value: object | string | null;
  defaultValue: object | string | null;
  notation: 'auto' | 'brackets';
  'int-keys': 'auto' | 'array' | 'object';
  checkboxes: 'auto' | 'boolean';
  empty: 'keep' | 'null' | 'omit';
  'include-disabled': boolean;
  'keep-unknown': boolean;
  lossless: boolean;
  'validate-on': 'submit' | 'blur' | 'input';
  'confirm-leave': boolean;
  'reset-to': 'default' | 'saved';
}

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares JSX as a namespace
  namespace JSX {
    interface IntrinsicElements {
      'smart-form': Props<SmartForm, FormEventMap, FormProps>;
      'smart-number': Props<
        SmartNumber,
        Pick<FormEventMap, 'problem'>,
        { value: string | number | null }
      >;
      'smart-repeat': Props<SmartRepeat>;
      'smart-when': Props<SmartWhen, Pick<FormEventMap, 'problem'>, { 'is-not': string }>;
      'smart-choice': Props<SmartChoice>;
      'smart-autosave': Props<SmartAutosave, AutosaveEventMap & Pick<FormEventMap, 'problem'>>;
    }
  }
}
