/** The sentences that validation and sending have of their own. */
export const SENTENCES = {
  unchecked: 'This could not be checked. Please try again.',
  rejected: 'The form was not accepted. Your work is still here: check it, and send it again.',
  'signed-out':
    'You are signed out, so nothing was saved. Your work is still here: sign in again in another tab, and then send it again.',
  server: 'Something went wrong on the server. Your work is still here: try again in a moment.',
  network:
    'The server could not be reached. Your work is still here: check your connection, and try again.',
  timeout:
    'The server took too long to answer. Your work is still here: check whether it arrived, and if not, try again.',
  aborted: 'Sending was stopped. Your work is still here: send it again when you are ready.',
};

type Texts<Key extends string> = { [K in Key]?: string };

/** A page's own words for any built-in sentence. `{label}`, `{min}` and the like are filled in. */
export interface FormMessages extends Texts<
  keyof ValidityStateFlags | keyof typeof SENTENCES | 'invalid' | 'refused' | 'leave'
> {
  number?: Texts<
    | 'unreadable'
    | 'ambiguous'
    | 'otherCurrency'
    | 'tooLong'
    | 'rangeUnderflow'
    | 'rangeOverflow'
    | 'stepMismatch'
  >;
  repeat?: Texts<'added' | 'removed' | 'moved' | 'count'>;
  choice?: Texts<'other'>;
  /** By the names of its slots. */
  autosave?: Texts<string>;
}
