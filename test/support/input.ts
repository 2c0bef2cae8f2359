import { executeServerCommand } from '@web/test-runner-commands';
import { listen, settled, until } from './page.js';

export const engine = /Firefox/.test(navigator.userAgent)
  ? 'firefox'
  : /Chrome/.test(navigator.userAgent)
    ? 'chromium'
    : 'webkit';

async function send(command, payload) {
  await executeServerCommand(command, payload);
  await settled();
}

const shortcut = /Mac/.test(navigator.platform) ? 'Meta' : 'Control';

export const type = (text) =>
  send(
    'keys',
    [...text].map((char) => [char]),
  );

/** Presses keys such as `Enter` or `Control+z`. */
export const press = (...chords) =>
  send(
    'keys',
    chords.map((chord) => chord.replace('Control', shortcut).split(/\+(?=.)/)),
  );

/** Clicks an element's centre, or this far across it, and holds the button for `delay` ms. */
export function click(element, across = 0.5, delay = 0) {
  element.scrollIntoView({ block: 'center' });
  const { left, top, width, height } = element.getBoundingClientRect();
  return send('click', [Math.round(left + width * across), Math.round(top + height / 2), delay]);
}

/** Clicks an option of a design system's select. It moves until the menu has opened. */
export async function pick(select, option) {
  const opened = ['opened', 'sl-after-show', 'wa-after-show'].map((name) => listen(select, name));
  await click(select);
  await until(() => opened.flat().length, 'the menu to open');
  await click(option);
}

/** Composes through Chromium's IME input; the other engines' drivers have none. */
export const compose = (steps, text) => send('compose', { steps, text });

/** Pastes through the real clipboard. */
export async function paste(text, markup?) {
  const fill = (event) => {
    event.preventDefault();
    event.clipboardData.setData('text/plain', text);
    if (markup) event.clipboardData.setData('text/html', markup);
  };
  let focused: Element = document.activeElement;
  while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  const { selectionStart, selectionEnd } = focused as HTMLInputElement;
  // WebKit copies only when something is selected.
  const source = document.body.appendChild(
    Object.assign(document.createElement('input'), { value: 'x' }),
  );
  source.focus();
  source.select();
  source.addEventListener('copy', fill);
  await press('Control+c');
  source.remove();
  (focused as HTMLElement).focus();
  if (selectionStart != null)
    (focused as HTMLInputElement).setSelectionRange(selectionStart, selectionEnd);
  await press('Control+v');
}

/** Sets a field as an edit would, where real keys would add nothing to the test. */
export function edit(field, value) {
  field.value = value;
  field.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  return settled();
}

/** Puts a file into a file input, as its dialog would. */
export function choose(input, name) {
  const transfer = new DataTransfer();
  transfer.items.add(new File(['hi'], name));
  input.files = transfer.files;
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
}
