import { withCompanions } from '../core/index.js';
import { reportOnce } from '../fields/index.js';
import { clone, flatten, formDataOf, type Entries, type JsonObject } from '../paths/index.js';
import type { Accepts, HeadersSource } from '../sending/index.js';
import type { Markup } from './markup.js';
import { completed } from './partial.js';

/** A built-in's name, a function, or a list of them. An attribute separates names by spaces. */
export type Step<Name extends string, Custom> = Name | (string & {}) | Custom | (Name | Custom)[];

export interface StepContext {
  form: HTMLElement;
  /** The whole value that is being saved. */
  value: JsonObject;
}

/** Calls `save` whenever it wants one, and may return a function that stops it. */
export type Trigger = (save: () => void, form: HTMLElement) => (() => void) | void;
export type Scope = (value: JsonObject, context: StepContext) => object;
export type Data = (data: unknown, context: StepContext) => unknown;
export type Condition = (data: unknown, context: StepContext) => boolean | Promise<boolean>;
/** Resolves when the data is stored. It may resolve with a `Response`, whose status then counts. */
export type Save = (data: unknown, context: StepContext & { signal: AbortSignal }) => unknown;

export interface Steps {
  trigger: Step<'modify' | 'change' | 'interval', Trigger>;
  scope: Step<'all' | 'changed' | 'modified', Scope>;
  data: Step<'object' | 'entries' | 'urlencoded' | 'form', Data>;
  condition: Step<'modified' | 'changed' | 'valid' | 'interval', Condition>;
  save: Step<'fetch', Save> | undefined;
}

/** Where and how one record is saved. It is fixed at each edit, so it can't become the next record's. */
export interface Route {
  action: string;
  method: string;
  draft: string;
  headers: HeadersSource | undefined;
  credentials: RequestCredentials | undefined;
  accepts: Accepts | undefined;
  timeout: number | undefined;
  /** Whether replies are merged. */
  merges: boolean;
  interval: number;
  scope: (string | Scope)[];
  data: (string | Data)[];
  condition: (string | Condition)[];
  save: (string | Save)[];
}

const BUILT_IN: Record<keyof Steps, string[]> = {
  trigger: ['modify', 'change', 'interval'],
  scope: ['all', 'changed', 'modified'],
  data: ['object', 'entries', 'urlencoded', 'form'],
  condition: ['modified', 'changed', 'valid', 'interval'],
  save: ['fetch'],
};

/** A step as a list. With nothing usable in it, that is the step's first built-in. */
export function listOf<Custom>(element: Element & Steps, name: keyof Steps): (string | Custom)[] {
  const names = BUILT_IN[name];
  const items = [element[name] ?? []]
    .flat()
    .flatMap(
      (item) => (typeof item === 'string' ? (item.match(/[^\s,]+/g) ?? []) : item) as unknown[],
    );
  const usable = items.filter((item) => {
    if (typeof item === 'function' || names.includes(item as string)) return true;
    reportOnce(
      element,
      'bad-option',
      `ignores ${name}="${String(item)}". Use ${names.join(', ')} or a function.`,
    );
    return false;
  });
  return (usable.length ? usable : [names[0]]) as (string | Custom)[];
}

const copyOf = (body: FormData | URLSearchParams): unknown =>
  body instanceof FormData ? formDataOf(body) : new URLSearchParams(body);

function scoped(route: Route, context: StepContext, changes: JsonObject | undefined): unknown {
  let data: unknown = clone(changes ? completed(changes, context.value) : context.value);
  for (const step of route.scope) {
    if (typeof step === 'function') data = step(data as JsonObject, context);
  }
  return data;
}

/** Runs the scope and data steps. `changes` is the part of the value that the server may lack. */
export function prepareData(
  route: Route,
  context: StepContext,
  { plan, request }: Markup,
  changes: () => JsonObject,
): unknown {
  const isNarrow = route.scope.includes('changed') || route.scope.includes('modified');
  // A server that renders HTML takes a field that is missing for one that was emptied.
  let data = request
    ? copyOf(request.data)
    : scoped(route, context, isNarrow ? changes() : undefined);
  // In a partial save, a list with no entry would look untouched.
  const entries = (): Entries =>
    request ? ([...(data as FormData)] as Entries) : flatten(withCompanions(plan, data), isNarrow);
  for (const step of route.data) {
    if (typeof step === 'function') data = step(data, context);
    else if (step === 'entries') data = entries();
    else if (step === 'urlencoded')
      data = new URLSearchParams(Array.isArray(data) ? data : entries());
  }
  return data;
}
