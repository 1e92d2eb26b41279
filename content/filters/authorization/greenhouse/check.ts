import { check, expect } from 'lab/check';
import { beds } from './greenhouse.ts';
import { app } from './main.ts';

function send(line: string, key?: string) {
  return app.send(line, { headers: key ? { 'x-key': key } : {} });
}

async function water(key?: string) {
  const before = beds.litres;
  const { status } = await send('POST /water', key);
  return { status, litres: beds.litres - before };
}

check('the gardener can water', async () => {
  expect(await water('gardener')).toEqual({ status: 200, litres: 50 });
});

check('the display gets a 403, and nothing is poured', async () => {
  expect(await water('display')).toEqual({ status: 403, litres: 0 });
});

check('a missing key gets a 401, and nothing is poured', async () => {
  expect(await water()).toEqual({ status: 401, litres: 0 });
});

check('an unknown key gets a 401, and nothing is poured', async () => {
  expect(await water('guess')).toEqual({ status: 401, litres: 0 });
});

check('the display can read the humidity', async () => {
  expect((await send('GET /humidity', 'display')).body).toBe('61%');
});

check('a stranger can ping, but cannot read the humidity', async () => {
  expect((await send('GET /ping')).status).toBe(200);
  const { status, text } = await send('GET /humidity');
  expect(status).toBe(401);
  expect(text).not.toContain('61%');
});
