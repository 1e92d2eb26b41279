import { check, expect } from 'lab/check';
import { app } from './main.ts';

check('an export succeeds, and has its receipt', async () => {
  const { status, headers } = await app.send('GET /export');
  expect(status).toBe(200);
  expect(headers['x-receipt']).toBe('Exports.download');
});
