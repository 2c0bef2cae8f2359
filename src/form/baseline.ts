import { looksSame } from '../core/index.js';
import { clone, copyPath, equal, valueAt, type JsonObject, type Path } from '../paths/index.js';

/** The two earlier values that the current one is compared with. Neither is changed in place. */
export class Baseline {
  /** As last loaded or saved. */
  pristine: JsonObject = {};
  /** As listeners last heard it. */
  announced: JsonObject = {};

  /** Where a value waits for its option. A 3 that becomes "3" that way is no edit. */
  waiting: Path[] = [];

  reset(value: JsonObject): void {
    this.pristine = this.announced = value;
  }

  /** Takes note of waiting values that have found their options. */
  observe(value: JsonObject): void {
    const settled = this.waiting.filter((path) => {
      const [now, then] = [valueAt(value, path), valueAt(this.pristine, path)];
      return !equal(now, then) && looksSame(now, then);
    });
    if (!settled.length) return;
    this.absorb(value, settled, 'pristine');
    this.absorb(value, settled, 'announced');
  }

  /** Takes the value at these paths as having been there all along. */
  absorb(value: JsonObject, paths: Path[], which: 'pristine' | 'announced'): void {
    const copy = (this[which] = clone(this[which]));
    const source = clone(value);
    for (const path of paths) copyPath(copy, source, path);
  }
}
