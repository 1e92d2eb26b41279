import { check, expect, fails } from 'lab/check';

async function newApp() {
  const { CalendarSync } = await import('./sync.ts');
  const log: string[] = [];
  async function slowImport(account: string): Promise<void> {
    log.push(`start ${account}`);
    await new Promise((resolve) => setTimeout(resolve, 20));
    log.push(`end ${account}`);
  }
  const press = (account: string, importer = slowImport) =>
    new CalendarSync(account, importer).run();
  return { press, log };
}

check('two accounts can sync at the same time', async () => {
  const { press, log } = await newApp();
  await Promise.all([press('Cy'), press('Di')]);
  expect(log.slice(0, 2)).toEqual(['start Cy', 'start Di']);
});

check('an account that is syncing skips further presses', async () => {
  const { press, log } = await newApp();
  const outcomes = await Promise.all([press('Cy'), press('Cy'), press('Cy')]);
  expect(outcomes).toEqual(['synced', 'skipped', 'skipped']);
  expect(log).toEqual(['start Cy', 'end Cy']);
});

check("another account's sync does not lift the guard", async () => {
  const { press } = await newApp();
  let finish = () => {};
  const unfinished = new Promise<void>((resolve) => (finish = resolve));
  const first = press('Cy', () => unfinished);
  await press('Di');
  const second = await press('Cy');
  finish();
  await first;
  expect(second).toBe('skipped');
});

check('an account can sync again, even after an error', async () => {
  const { press } = await newApp();
  await press('Cy');
  await fails(() => press('Cy', () => Promise.reject(new Error('offline'))));
  expect(await press('Cy')).toBe('synced');
});
