import { causeOf, reportOnce } from '../fields/index.js';
import type { Fault, Form, PathMessage } from '../form/index.js';
import { clone, equal, type JsonObject } from '../paths/index.js';
import { locate } from './locate.js';
import { isPresent, placesOf, type Places } from './places.js';

interface SchemaResult {
  readonly issues?: readonly {
    readonly message: string;
    readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
  }[];
}

/** What the form needs of a Standard Schema, such as those of Zod, Valibot and ArkType. */
export interface StandardSchema {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>;
  };
}

const issuesOf = ({ issues = [] }: SchemaResult): PathMessage[] =>
  issues.map(({ message, path = [] }) => ({
    message,
    path: Array.from(path, (key) => String(typeof key === 'object' ? key.key : key)),
  }));

/** Runs a schema once for each value, and keeps only the verdict on the newest. */
export class SchemaJudge {
  pending: Promise<void> | undefined;

  #form: Form;
  #run: { schema: StandardSchema | undefined; value: JsonObject } | undefined;
  #issues: PathMessage[] = [];
  /** The issues on their fields, with which they move while a newer verdict is pending. */
  #located: { places: Places; faults: Fault[] } | undefined;

  constructor(form: Form) {
    this.#form = form;
  }

  /** The latest verdict. While a newer one is pending, this is about an earlier value. */
  faults(value: JsonObject): Fault[] {
    this.judge(value);
    if (!this.#issues.length) return [];
    if (this.pending)
      return (this.#located?.faults ?? []).filter(isPresent).map((f) => ({ ...f, isStale: true }));
    const places = placesOf(this.#form.plan());
    if (this.#located?.places !== places)
      this.#located = { places, faults: locate(places.plan, this.#issues).filter(isPresent) };
    return this.#located.faults;
  }

  judge(value: JsonObject): void {
    const schema = this.#form.element.schema ?? undefined;
    if (schema === this.#run?.schema && (!schema || equal(value, this.#run!.value))) return;
    const run = (this.#run = { schema, value });
    try {
      const result = schema ? schema['~standard'].validate(clone(value)) : {};
      if (!('then' in result)) return this.#accept(issuesOf(result));
      this.pending = Promise.resolve(result)
        .then(issuesOf)
        .catch((error) => this.#failure(error))
        .then((issues) => {
          if (this.#run !== run) return;
          this.#accept(issues);
          this.#form.refresh();
        });
    } catch (error) {
      this.#accept(this.#failure(error));
    }
  }

  #accept(issues: PathMessage[]): void {
    this.pending = this.#located = undefined;
    this.#issues = issues;
  }

  #failure(error: unknown): PathMessage[] {
    const message = causeOf(error);
    reportOnce(
      this.#form.element,
      'hook-error',
      `can't be validated: its schema threw: ${message}`,
    );
    return [{ message, path: [], key: 'unchecked' }];
  }
}
