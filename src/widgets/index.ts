// One adapter for each library that needs its own. None of them imports its library.
import type { Widget } from '../fields/index.js';
import { alpine } from './alpine.js';
import { choices } from './choices.js';
import { codeMirror } from './codemirror.js';
import { flatpickr } from './flatpickr.js';
import { hiddenSelect } from './hidden-select.js';
import { intlTelInput } from './intl-tel-input.js';
import { lion } from './lion.js';
import { noUiSlider } from './nouislider.js';
import { quill } from './quill.js';
import { select2 } from './select2.js';
import { slimSelect } from './slim-select.js';
import { tagify } from './tagify.js';
import { tiptap } from './tiptap.js';
import { tomSelect } from './tom-select.js';
import { trix } from './trix.js';

/** The first that knows an element has it. */
export const WIDGETS: readonly Widget[] = [
  choices,
  codeMirror,
  flatpickr,
  intlTelInput,
  lion,
  noUiSlider,
  quill,
  select2,
  slimSelect,
  tagify,
  tiptap,
  tomSelect,
  trix,
  hiddenSelect,
  alpine,
];
