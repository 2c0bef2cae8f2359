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

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Leaves out what can only be read, such as `errors`: React would assign it, and that throws. */
type Settable<E> = {
  [K in keyof E as Same<Pick<E, K>, Readonly<Pick<E, K>>> extends true ? never : K]?: E[K];
};

/** React 19 sets a prop as a property where there is one, and hears `onname` as the event `name`. */
type Props<E extends HTMLElement, Events, Extra = unknown> = DetailedHTMLProps<
  Omit<HTMLAttributes<E>, 'defaultValue'>,
  E
> &
  // React keeps `key` for itself.
  Settable<Omit<E, keyof HTMLElement | keyof Extra | 'key'>> &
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

interface NumberProps {
  value: string | number | null;
  'symbol-position': SmartNumber['symbolPosition'];
  'group-separator': string;
  'decimal-separator': string;
  'alt-decimal': string;
  'no-pad': boolean | '';
  'rounding-increment': string | number;
  'negative-brackets': SmartNumber['negativeBrackets'];
  'when-empty': SmartNumber['whenEmpty'];
  'leading-zeros': SmartNumber['leadingZeros'];
  'keep-initial': boolean | '';
}

type RepeatProps = Record<`${'added' | 'removed' | 'moved' | 'count'}-label`, string>;

type Problems = Pick<FormEventMap, 'problem'>;

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares JSX as a namespace
  namespace JSX {
    interface IntrinsicElements {
      'smart-form': Props<SmartForm, FormEventMap, FormProps>;
      'smart-number': Props<SmartNumber, Problems, NumberProps>;
      'smart-repeat': Props<SmartRepeat, Problems, RepeatProps>;
      'smart-when': Props<SmartWhen, Problems, { 'is-not': string }>;
      'smart-choice': Props<SmartChoice, Problems, { 'other-label': string }>;
      'smart-autosave': Props<SmartAutosave, AutosaveEventMap & Problems>;
    }
  }
}
