// The feature that sends a submit by `fetch`, and the requests that autosave shares.
export { encodeBody, fitsKeepalive } from './body.js';
export { Sending } from './feature.js';
export { DEFAULT_TIMEOUT, send, type HeadersSource } from './request.js';
export { takeTurn } from './turns.js';
