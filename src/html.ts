import DOMPurify from 'dompurify';
import { optInTypes } from './core/options.js';

// Markup from a record must not restyle the page, or bring fields and ids of its own into it.
const CONFIG = {
  FORBID_TAGS: ['style', 'form', 'input', 'select', 'textarea', 'button'],
  FORBID_ATTR: ['id', 'name'],
  ALLOW_DATA_ATTR: false,
};

const isRegion = (element: Element): boolean => element.hasAttribute('contenteditable');

optInTypes.html = {
  read(text, element) {
    const markup = DOMPurify.sanitize(isRegion(element) ? element.innerHTML : text, CONFIG);
    // Browsers leave an empty line in a region that was emptied.
    return /^(<(div|p)>)?(<br>)?(<\/\2>)?$/.test(markup) ? '' : markup;
  },
  write: (value, element) =>
    typeof value === 'object'
      ? value
      : isRegion(element)
        ? DOMPurify.sanitize(`${value as string}`, { ...CONFIG, RETURN_DOM_FRAGMENT: true })
        : DOMPurify.sanitize(`${value as string}`, CONFIG),
};
