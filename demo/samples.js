export const samples = {
  7: {
    customer: {
      name: 'Example Ltd',
      email: 'orders@example.com',
      kind: 'company',
      vat: 'FR00123456789',
    },
    lines: [
      { item: 'Oak desk', quantity: 2, price: 1249.5 },
      { item: 'Desk lamp', quantity: 12, price: 39.9 },
    ],
    discount: 150,
    rate: 0.2,
    delivery: { carrier: 'courier', date: '2030-05-04', note: 'Loading bay 3.\nDeliver by noon.' },
    priority: 4,
    paid: true,
  },
  8: {
    customer: { name: 'Sample & Co', email: 'buying@blocked.example', kind: 'person' },
    lines: [{ item: 'Paper clips', quantity: 25000, price: 0.02 }],
    rate: 0,
    delivery: { carrier: 'Cargo bike' },
    priority: 1,
  },
  new: { customer: { kind: 'person' }, lines: [{ quantity: 1 }], rate: 0.2 },
};
