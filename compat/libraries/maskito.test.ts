import { Maskito, maskitoTransform, maskitoUpdateElement } from '@maskito/core';
import { expect } from '@open-wc/testing';
import { contract } from '../support/contract.js';
import { maskedForm, undoTests } from '../support/masks.js';
import { masked } from '../support/subjects.js';

const mask = [/\d/, /\d/, /\d/, '-', /\d/, /\d/, /\d/];

/** Fits the text as the focus leaves, which fires `input`. */
const fitOnBlur = (input, options) =>
  input.addEventListener('blur', () =>
    maskitoUpdateElement(input, maskitoTransform(input.value, options)),
  );

contract(
  'Maskito',
  { pattern: masked((box) => new Maskito(box.firstElementChild, { mask })) },
  () => {
    undoTests((input) => new Maskito(input, { mask }));

    it('keeps an amount through clicks in and out', async () => {
      const { load, enter, leave, outcome } = await maskedForm(
        (input) => new Maskito(input, { mask: /^\d*,?\d*$/, plugins: [fitOnBlur] }),
      );
      await load({ f: 1234.5 });
      for (const step of [enter, leave, enter, leave]) await step();
      expect(await outcome()).to.eql({ text: '1234.5', saved: [], problems: ['unfit-value'] });
    });
  },
);
