import type { Plan } from '../core/index.js';
import { nameOf, report } from '../fields/index.js';
import { parseName } from '../paths/index.js';
import type { Cell } from './graph.js';

const CODES = ['bad-option', 'circular', 'unknown-path'];

export const isAmiss = ({ flaw, isInCircle, sources }: Cell): boolean =>
  !!flaw || isInCircle || sources.includes(undefined);

/** The keys in the names of elements that will be fields once their tag is defined. */
const awaitedKeys = ({ notes }: Plan): Set<string> =>
  new Set(
    notes.customElements
      .filter((element) => !element.matches(':defined'))
      .flatMap((element) => parseName(nameOf(element as HTMLElement) ?? '').at(-1) || []),
  );

/** Reports what is wrong with these cells. All rows that share a mistake make one problem. */
export class Problems {
  #told = new Set<string>();

  report(plan: Plan, cells: Cell[]): void {
    const awaited = awaitedKeys(plan);
    const isAwaited = (path: string): boolean => parseName(path).some((key) => awaited.has(key));
    const before = this.#told;
    this.#told = new Set();
    for (const { element, kind, paths, sources, flaw, isInCircle } of cells) {
      const unknown = paths.find((path, i) => !sources[i] && !isAwaited(path));
      const messages = [
        flaw,
        isInCircle && kind.circleMessage,
        unknown && kind.unknownMessage(unknown.slice(0, 200)),
      ];
      const i = messages.findIndex(Boolean);
      const mistake = `${paths.join(' ')}\0${i}`;
      if (i < 0 || this.#told.has(mistake)) continue;
      this.#told.add(mistake);
      if (!before.has(mistake)) report(element, CODES[i]!, messages[i] as string);
    }
  }
}
