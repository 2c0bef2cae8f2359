import { expect } from '@open-wc/testing';
import { populate, serialize } from '../../src/core.js';
import { place } from '../support/page.js';

const box = (name, value, state = '') =>
  `<input type="checkbox" name="${name}" value="${value}" ${state}>`;
const hidden = (name, value) => `<input type="hidden" name="${name}" value="${value}">`;

// Each framework's markup, what it gives, and another record for it.
const FRAMEWORKS = {
  Rails: [
    hidden('authenticity_token', 't') +
      hidden('user[admin]', 0) +
      box('user[admin]', 1, 'checked') +
      hidden('user[role_ids][]', '') +
      box('user[role_ids][]', 3, 'checked') +
      box('user[role_ids][]', 4) +
      hidden('user[tags][]', '') +
      '<select multiple name="user[tags][]"><option>a</option></select>' +
      hidden('user[plan]', '') +
      '<input type="radio" name="user[plan]" value="pro">' +
      '<input name="user[pets_attributes][0][name]" value="Rex"><input name="user[born(1i)]" value="1990">',
    {
      authenticity_token: 't',
      user: {
        admin: '1',
        role_ids: ['3'],
        tags: [],
        plan: null,
        pets_attributes: [{ name: 'Rex' }],
        'born(1i)': '1990',
      },
    },
    {
      authenticity_token: 't',
      user: {
        admin: '0',
        role_ids: [],
        tags: ['a'],
        plan: 'pro',
        pets_attributes: [{ name: '' }],
        'born(1i)': '1',
      },
    },
  ],
  'ASP.NET MVC': [
    box('IsActive', true, 'checked') +
      '<input name="Lines[0].Sku" value="A"><input name="Address.City" value="X">' +
      hidden('__RequestVerificationToken', 't') +
      hidden('IsActive', false),
    {
      IsActive: true,
      Lines: [{ Sku: 'A' }],
      Address: { City: 'X' },
      __RequestVerificationToken: 't',
    },
    {
      IsActive: false,
      Lines: [{ Sku: 'B' }],
      Address: { City: '' },
      __RequestVerificationToken: 't',
    },
  ],
  Spring: [
    box('news', true) +
      hidden('_news', 'on') +
      box('skills', 'a', 'checked') +
      box('skills', 'b') +
      hidden('_skills', 'on') +
      `<input name="items[0].name" value="A"><input name="props['k']" value="v">`,
    {
      news: false,
      _news: 'on',
      skills: ['a'],
      _skills: 'on',
      items: [{ name: 'A' }],
      props: { "'k'": 'v' },
    },
    {
      news: true,
      _news: 'on',
      skills: ['b'],
      _skills: 'on',
      items: [{ name: 'B' }],
      props: { "'k'": '' },
    },
  ],
  PHP: [
    hidden('opt', '') +
      box('opt[]', 'x') +
      box('opt[]', 'y', 'checked') +
      '<input name="qty[17]" value="2"><input name="tel[]" value="1"><input name="tel[]">',
    { opt: ['y'], qty: { 17: '2' }, tel: ['1', ''] },
    { opt: [], qty: { 17: '0' }, tel: ['', '2'] },
  ],
};

describe('server-rendered markup', () => {
  for (const [framework, [markup, value, other]] of Object.entries(FRAMEWORKS)) {
    it(`from ${framework} makes a round trip unchanged`, () => {
      const { $, problems } = place(`<form>${markup}</form>`);
      const form = $('form');
      const before = [form.innerHTML, [...new FormData(form)]];
      expect(serialize(form)).to.eql(value);
      populate(form, other);
      expect(serialize(form)).to.eql(other);
      populate(form, value);
      expect([form.innerHTML, [...new FormData(form)]]).to.eql(before);
      expect(problems).to.eql([]);
    });
  }
});
