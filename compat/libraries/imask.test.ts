import IMask from 'imask';
import { contract } from '../support/contract.js';
import { masked } from '../support/subjects.js';

contract('IMask', { pattern: masked((box) => IMask(box.firstElementChild, { mask: '000-000' })) });
