import { css, type CSSResult } from 'lit';

/** Makes a control sit beside native ones: the page's font and colour, the browser's boxes. */
export const controlStyles: CSSResult = css`
  :host {
    display: inline-block;
  }
  :host([hidden]),
  [hidden] {
    display: none;
  }
  input,
  select,
  button {
    box-sizing: border-box;
    min-width: 0;
    font: inherit;
    color: inherit;
  }
  :disabled {
    opacity: 0.6;
  }
`;
