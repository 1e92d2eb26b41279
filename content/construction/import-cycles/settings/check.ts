import { check, expect, outputOf, succeeds } from 'lab/check';

check('starting from settings.ts, a change is made and logged', async () => {
  const { settings, setPort } = await succeeds(() => import('./settings.ts'));
  expect(await outputOf(() => setPort(81))).toEqual(['[shop] port is now 81']);
  expect(settings.port).toBe(81);
});

check('starting from logger.ts, a line names the app', async () => {
  const { log } = await succeeds(() => import('./logger.ts'));
  expect(await outputOf(() => log('done'))).toEqual(['[shop] done']);
});
