import { Maskito } from '@maskito/core';
import { contract } from '../support/contract.js';
import { masked } from '../support/subjects.js';

const mask = [/\d/, /\d/, /\d/, '-', /\d/, /\d/, /\d/];

contract('Maskito', { pattern: masked((box) => new Maskito(box.firstElementChild, { mask })) });
