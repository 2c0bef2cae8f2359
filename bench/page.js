import '../src/index.ts';
import * as own from './own.js';
import * as peers from './peers.js';

window.bench = { ...own, ...peers };
