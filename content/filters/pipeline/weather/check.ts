import { check, expect } from 'lab/check';
import { app } from './main.ts';

const user = 'lin';

async function stamp(line: string, user?: string) {
  const { status, headers } = await app.send(line, { user });
  return `${status} ${headers['x-request-id'] ? 'with' : 'without'} an id`;
}

check('a forecast has an id', async () => {
  expect(await stamp('GET /forecast/lima', user)).toBe('200 with an id');
});

check('a refusal has an id', async () => {
  expect(await stamp('GET /forecast/lima')).toBe('401 with an id');
});

check('the reply for an unknown address has an id', async () => {
  expect(await stamp('GET /pollen/today', user)).toBe('404 with an id');
});

check('no two replies share an id', async () => {
  const first = await app.send('GET /forecast/lima', { user });
  const second = await app.send('GET /forecast/lima', { user });
  expect(second.headers['x-request-id']).not.toBe(
    first.headers['x-request-id'],
  );
});

check('capitals in a city make no difference', async () => {
  const inPath = await app.send('GET /forecast/LIMA', { user });
  const inQuery = await app.send('GET /forecast?city=Oslo', { user });
  expect([inPath.body, inQuery.body]).toEqual(['fog', 'snow']);
});
