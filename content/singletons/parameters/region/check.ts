import { check, expect } from 'lab/check';

check('callers who agree share one instance', async () => {
  const { getStorage } = await import('./storage.ts');
  expect(getStorage('eu')).toBe(getStorage('eu'));
});

check('nobody is given a region that they did not ask for', async () => {
  const { getStorage } = await import('./storage.ts');
  const first = getStorage('eu');
  let second;
  try {
    second = getStorage('asia');
  } catch {
    // Refusing is a correct answer too.
  }
  if (second) expect(second.region).toBe('asia');
  expect(first.region).toBe('eu');
});
