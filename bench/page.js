import '../src/index.ts';
import * as own from './own.js';
import * as peers from './peers.js';
import * as typing from './typing.js';

window.bench = { ...own, ...peers, ...typing };
