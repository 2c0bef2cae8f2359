import type { ReactiveControllerHost } from 'lit';
import type { Options } from '../core/index.js';
import type { HeadersSource } from '../sending/index.js';
import type { StandardSchema } from '../validation/index.js';

/** The protected members of `<smart-form>` that the controllers use. */
export interface Association {
  internals: ElementInternals;
  setState(state: string, on: boolean): void;
  toState(value: unknown): string;
}

/** What the controllers need of `<smart-form>`. */
export interface FormHost extends HTMLElement, ReactiveControllerHost {
  readonly name: string;
  readonly disabled: boolean;
  readonly form: HTMLFormElement | null;
  readonly options: Options;
  readonly schema: StandardSchema | undefined;
  readonly headers: HeadersSource | undefined;
  readonly action: string;
  readonly method: string;
  readonly enctype: string;
  readonly timeout: number | undefined;
  readonly novalidate: boolean;
}
