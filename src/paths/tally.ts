/** Counts keys, so that each occurrence can be claimed once. */
export class Tally extends Map<string, number> {
  add(key: string, count = 1): void {
    this.set(key, (this.get(key) ?? 0) + count);
  }

  /** Claims one, if there is one left. */
  take(key: string): boolean {
    const isLeft = !!this.get(key);
    if (isLeft) this.add(key, -1);
    return isLeft;
  }
}
