import { clone, copyPath, type JsonObject, type Path } from '../core/index.js';

/** The two earlier values that the current one is compared with. Neither is changed in place. */
export class Baseline {
  /** As last loaded or saved. */
  pristine: JsonObject = {};
  /** As listeners last heard it. */
  announced: JsonObject = {};

  reset(value: JsonObject): void {
    this.pristine = this.announced = value;
  }

  /** Takes the value at these paths as having been there all along. */
  absorb(value: JsonObject, paths: Path[], which: 'pristine' | 'announced'): void {
    const copy = (this[which] = clone(this[which]));
    const source = clone(value);
    for (const path of paths) copyPath(copy, source, path);
  }
}
