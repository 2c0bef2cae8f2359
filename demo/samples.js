export const samples = {
  7: {
    customer: { name: 'Example Ltd', email: 'orders@example.com' },
    lines: [
      { item: 'Oak desk', quantity: 2, price: 1249.5 },
      { item: 'Desk lamp', quantity: 12, price: 39.9 },
    ],
    delivery: { carrier: 'courier', date: '2030-05-04', note: 'Loading bay 3.\nDeliver by noon.' },
    priority: 4,
    paid: true,
  },
  8: {
    customer: { name: 'Sample & Co', email: 'buying@blocked.example' },
    lines: [{ item: 'Paper clips', quantity: 25000, price: 0.02 }],
    delivery: { carrier: 'Cargo bike' },
    priority: 1,
  },
  new: { lines: [{ quantity: 1 }] },
};
