import { check, expect } from 'lab/check';
import { database, history } from './services.ts';

check('each user sees their own orders', () => {
  expect(history({ userName: 'Lin' }).show()).toBe('orders of Lin');
  expect(history({ userName: 'Omar' }).show()).toBe('orders of Omar');
});

check('all requests share one database', () => {
  expect(database({ userName: 'Lin' })).toBe(database({ userName: 'Omar' }));
});
