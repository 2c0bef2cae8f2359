import type { Plan } from '../core/index.js';

/** What one field holds. A new object means that it changed. */
export interface Reading {
  element: HTMLElement;
  /** One value, or a list's items. */
  values: unknown[];
  /** Whether it holds what gives no value, such as half a number or a result that failed. */
  isFaulty: boolean;
  /** For a lone checkbox or a radio group, which may have a value for "unticked" too. */
  isTicked?: boolean;
}

/** What is at one path, without hidden sections and removed rows. */
export interface Term {
  readings: Reading[];
  /** Whether the path stands for any number of values, so that none is no gap. */
  isMany: boolean;
}

/** One way for an element to follow other fields. */
export interface Kind {
  /** The paths that an element follows; `undefined` if it is not of this kind. */
  pathsOf(element: Element): string[] | undefined;
  /** Whether a path may end at a whole group, or go on into a field's value. */
  isLoose?: boolean;
  /** Says what is wrong with the element's own attributes, if anything. */
  flawOf?(element: Element): string | undefined;
  unknownMessage(path: string): string;
  circleMessage: string;
  /**
   * Updates the element. A term is missing where its path is unknown, and all are in a circle or
   * after a flaw. Returns whether the element now has a value to give.
   */
  apply(
    element: Element,
    terms: (Term | undefined)[] | undefined,
    isWithinHidden: boolean,
  ): boolean;
  /** Ends a round. Returns whether it changed the fields, so that another is needed. */
  finish?(plan: Plan): boolean;
}
