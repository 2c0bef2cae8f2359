import { exactNumber, isBlank, isContainer, isObject, parseJson } from '../paths/index.js';
import { parseInstant } from './dates.js';
import { matchKey } from './text.js';

/** Converts between a field's own value and the form's. `read` throws for text that won't do. */
export interface ValueType {
  read(raw: string, element: Element): unknown;
  write?(value: unknown, element: Element): unknown;
}

const refuse = (text: string, expected: string): never => {
  throw new TypeError(`"${text.slice(0, 40)}" is not ${expected}`);
};

/** `true` or `false` for the ways in which servers and people write them. */
export const toBoolean = (text: string): boolean | undefined =>
  /^(true|1|on|yes)$/i.test(text) || (/^(false|0|off|no)$/i.test(text) ? false : undefined);

const parser =
  (parse: (text: string) => unknown) =>
  (raw: unknown): unknown => {
    const text = (typeof raw === 'string' ? raw : matchKey(raw)).trim();
    return text ? parse(text) : null;
  };

const json = (expected: string, accepts?: (value: unknown) => boolean): ValueType => ({
  read: parser((text) => {
    try {
      const value = parseJson(text);
      if (!accepts || accepts(value)) return value;
    } catch {
      // Refused below, in words that don't vary by engine.
    }
    return refuse(text, expected);
  }),
  write: (value) => (accepts && !isContainer(value) ? value : JSON.stringify(value)),
});

export const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

const toNumber = parser((text) =>
  DECIMAL.test(text) ? exactNumber(text) : refuse(text, 'a number'),
);

export const numberType: ValueType = {
  read(raw) {
    // Most texts are just how their number is written, which is quick to see.
    const number = typeof raw === 'string' ? +raw : NaN;
    return isFinite(number) && `${number}` === raw ? number : toNumber(raw);
  },
};

/** Stands in for `html` until `smart-form/html` replaces it. */
export const htmlMissing: ValueType = { read: (raw) => raw };

export const builtInTypes: Record<string, ValueType> = {
  number: numberType,
  string: { read: (raw) => (raw === null ? raw : matchKey(raw)) },
  boolean: { read: parser((text) => toBoolean(text) ?? refuse(text, 'true or false')) },
  null: { read: (raw) => (isBlank(raw) || raw === 'null' ? null : raw) },
  array: json('a JSON array', Array.isArray),
  object: json('a JSON object', isObject),
  json: json('JSON'),
  date: {
    read: parser((text) => parseInstant(text)?.toJSON() ?? refuse(text, 'an ISO 8601 date')),
    // These inputs show local time, which is how `read` takes them.
    write: (value, element) =>
      ((element as HTMLInputElement).type === 'datetime-local' && parseInstant(matchKey(value))) ||
      value,
  },
  html: htmlMissing,
  skip: { read: () => null },
};
