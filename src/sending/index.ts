export { encodeBody, fitsKeepalive } from './body.js';
export type { PathMessage } from './field-errors.js';
export { DEFAULT_TIMEOUT, send, type HeadersSource } from './request.js';
export { Sender } from './sender.js';
export { pendingTurn, takeTurn } from './turns.js';
