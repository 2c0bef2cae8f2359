import { causeOf, reportOnce } from '../fields/index.js';
import type { PathMessage } from '../form/index.js';
import { clone, equal, type JsonObject } from '../paths/index.js';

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

/** Runs a schema once for each value, and keeps only the verdict on the newest. */
export class SchemaJudge {
  /** The latest verdict. While a newer one is pending, this is about an earlier value. */
  issues: PathMessage[] = [];
  pending: Promise<void> | undefined;

  #form: Element;
  #onVerdict: () => void;
  #run: { schema: StandardSchema | undefined; value: JsonObject } | undefined;

  /** `onVerdict` hears of a verdict that came asynchronously. */
  constructor(form: Element, onVerdict: () => void) {
    this.#form = form;
    this.#onVerdict = onVerdict;
  }

  judge(schema: StandardSchema | undefined, value: JsonObject): void {
    if (schema === this.#run?.schema && (!schema || equal(value, this.#run!.value))) return;
    const run = (this.#run = { schema, value });
    const accept = ({ issues = [] }: SchemaResult): void => {
      this.pending = undefined;
      this.issues = issues.map(({ message, path = [] }) => ({
        message,
        path: Array.from(path, (key) => String(typeof key === 'object' ? key.key : key)),
      }));
    };
    const failure = (error: unknown): SchemaResult => {
      reportOnce(
        this.#form,
        'hook-error',
        `can't be validated: its schema threw: ${causeOf(error)}`,
      );
      return { issues: [{ message: causeOf(error) }] };
    };
    try {
      const result = schema ? schema['~standard'].validate(clone(value)) : {};
      if (!('then' in result)) return accept(result);
      this.pending = Promise.resolve(result)
        .catch(failure)
        .then((late) => {
          if (this.#run !== run) return;
          accept(late);
          this.#onVerdict();
        });
    } catch (error) {
      accept(failure(error));
    }
  }
}
