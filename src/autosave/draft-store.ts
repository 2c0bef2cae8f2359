import { causeOf } from '../fields/index.js';
import { isObject, type JsonObject } from '../paths/index.js';

/** The stored format. Every later release must open every version that was ever released. */
const VERSION = 2;

export interface Content {
  value: JsonObject;
  /** What the edits were made against. Version 1 has none. */
  base: JsonObject | undefined;
}

export interface Draft extends Content {
  /** The storage key, which tells one tab's draft from another's. */
  id: string;
  savedAt: number;
}

export type StorageProblem = (code: string, message: string) => void;

const prefixOf = (key: string): string => `smart-form:draft:${encodeURIComponent(key)}:`;

/** A new place for a draft. Each writer has its own, so tabs never overwrite each other. */
export const newDraftId = (key: string): string =>
  prefixOf(key) + Math.random().toString(36).slice(2);

export const isDraftOf = (id: string | null, key: string): boolean =>
  !!id?.startsWith(prefixOf(key));

/** Drafts in local storage. Trouble with the storage is reported, never thrown. */
export class DraftStore {
  #problem: StorageProblem;

  constructor(problem: StorageProblem) {
    this.#problem = problem;
  }

  /** The drafts under a key, newest first. Those that can't be read are left untouched. */
  list(key: string): Draft[] {
    const ids = this.#try('read drafts', () => Object.keys(localStorage)) ?? [];
    return ids
      .filter((id) => isDraftOf(id, key))
      .flatMap((id) => this.#read(id) ?? [])
      .sort((a, b) => b.savedAt - a.savedAt);
  }

  /** Returns whether the draft was stored. */
  write(id: string, { value, base }: Content): boolean {
    const text = JSON.stringify({ version: VERSION, savedAt: Date.now(), value, base });
    return this.#try('keep a draft', () => (localStorage.setItem(id, text), true)) ?? false;
  }

  remove(id: string): void {
    this.#try('remove a draft', () => localStorage.removeItem(id));
  }

  /** Removes a draft, unless its tab has written to it since. */
  removeUnchanged({ id, savedAt }: Draft): void {
    this.#try('remove a draft', () => {
      if (localStorage.getItem(id) && this.#read(id)?.savedAt === savedAt) this.remove(id);
    });
  }

  #read(id: string): Draft | undefined {
    let stored: unknown;
    try {
      stored = JSON.parse(localStorage.getItem(id)!);
    } catch {
      // Reported below, with every other shape that isn't a draft.
    }
    const { version, savedAt, value, base } = isObject(stored) ? stored : ({} as JsonObject);
    const head = { id, savedAt: Number(savedAt) || 0 };
    if (version === 1 && isObject(value)) return { ...head, value, base: undefined };
    if (version === 2 && isObject(value) && isObject(base)) return { ...head, value, base };
    if (version !== undefined && version !== 1 && version !== 2) {
      this.#problem(
        'draft-version',
        `leaves "${id}" alone: its version, ${JSON.stringify(version)}, is unknown. Update the package.`,
      );
    } else
      this.#problem(
        'draft-corrupt',
        `leaves "${id}" alone: it is damaged. Remove it from local storage.`,
      );
  }

  #try<T>(verb: string, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      this.#problem(
        'draft-storage',
        `can't ${verb}, as local storage is full or blocked: ${causeOf(error)}`,
      );
    }
  }
}
