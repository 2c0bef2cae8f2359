// The feature that sends a submit by `fetch`, and the requests that autosave shares.
export { browserRequest, nativeAction, type BrowserRequest } from './as-browser.js';
export { encodeBody } from './body.js';
export { Errand, hasDebt } from './errand.js';
export { byName } from './events.js';
export { exchange, overruled, sentFrom, unanswered, type Accepts } from './exchange.js';
export { Sending } from './feature.js';
export { failure, judge, type Failure, type Reason, type Sent } from './judge.js';
export { fitsKeepalive, promiseKeepalive } from './keepalive.js';
export { showsNoEdit, type Answer } from './read-back.js';
export { DEFAULT_TIMEOUT, readReply, type HeadersSource, type Outgoing } from './request.js';
export { takeTurn } from './turns.js';
