export { encodeBody, fitsKeepalive, type Files } from './body.js';
export { fieldErrors, type PathMessage } from './field-errors.js';
export { DEFAULT_TIMEOUT, send, type HeadersSource, type Reply } from './request.js';
export { pendingTurn, takeTurn } from './turns.js';
