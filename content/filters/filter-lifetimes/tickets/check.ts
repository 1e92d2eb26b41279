import { check, expect } from 'lab/check';
import { kitchen } from './canteen.ts';
import { app } from './main.ts';

async function ticketFor(dish: string): Promise<number> {
  const { headers } = await app.send(`POST /orders/${dish}`);
  return Number(headers['x-ticket']);
}

check('on a quiet day, tickets count up by one', async () => {
  const first = await ticketFor('soup');
  expect(first).toBeAtLeast(1);
  expect(await ticketFor('salad')).toBe(first + 1);
});

check('orders that overlap are numbered as they arrive', async () => {
  const last = await ticketFor('soup');
  const tickets = await Promise.all(['risotto', 'pie', 'tea'].map(ticketFor));
  expect(tickets).toEqual([last + 1, last + 2, last + 3]);
});

check('the kitchen works on three orders at once', async () => {
  kitchen.busiest = 0;
  await Promise.all(['soup', 'pie', 'tea'].map(ticketFor));
  expect(kitchen.busiest).toBe(3);
});
