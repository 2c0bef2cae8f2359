/** How far the record on screen has come. */
export type State =
  /** Its fields aren't all there: there are none, or the parser is still adding them. */
  | 'awaiting'
  /** The element and its controls are rendering for the first time. */
  | 'starting'
  /** The tick of its load isn't over, and a framework may yet render fields to match it. */
  | 'filling'
  | 'loaded'
  /** A script changed it. */
  | 'patched'
  /** A person changed it. */
  | 'edited';

/** How far its latest request has come. Typing goes on meanwhile, so this runs beside `State`. */
export type Delivery =
  | 'unsent'
  | 'sent'
  /** The server accepted it, and the page's listeners are hearing of that. */
  | 'confirmed';

export type LifeEvent =
  /** The fields are all there. */
  | 'arrive'
  /** The first render is over. */
  | 'start'
  /** The page has rendered for the load, or its tick is over. */
  | 'render'
  | 'patch'
  /** A newer version of the record was taken in. */
  | 'merge'
  | 'edit'
  | 'send'
  | 'accept'
  /** A request failed, or its acceptance was told. */
  | 'finish';

/** Where each event leads. An event that a state doesn't list leaves it as it is. */
export const TRANSITIONS: { [S in State]: Partial<Record<LifeEvent, State>> } & {
  [D in Delivery]: Partial<Record<LifeEvent, Delivery>>;
} = {
  awaiting: { arrive: 'starting', edit: 'edited' },
  starting: { start: 'loaded', merge: 'loaded', patch: 'patched', edit: 'edited' },
  filling: { render: 'loaded', merge: 'loaded', patch: 'patched', edit: 'edited' },
  loaded: { patch: 'patched', edit: 'edited' },
  patched: { edit: 'edited' },
  edited: {},

  unsent: { send: 'sent', accept: 'confirmed' },
  sent: { accept: 'confirmed', finish: 'unsent' },
  confirmed: { send: 'sent', finish: 'unsent' },
};
