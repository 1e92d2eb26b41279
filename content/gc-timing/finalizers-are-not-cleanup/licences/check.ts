import { check, expect, fails, succeeds } from 'lab/check';

async function load() {
  const { server } = await import('./licence.ts');
  const { render } = await import('./render.ts');
  return { server, render };
}

check('a licence is held during a render', async () => {
  const { server, render } = await load();
  const rendering = succeeds(() => render('intro'));
  for (let hop = 0; hop < 10; hop++) await Promise.resolve();
  const takenMeanwhile = server.taken;
  expect(await rendering).toBe('rendered intro.mp4');
  expect(takenMeanwhile).toBe(1);
});

check('no licence is taken after a render', async () => {
  const { server, render } = await load();
  await succeeds(() => render('intro'));
  expect(server.taken).toBe(0);
});

check('a corrupt clip rejects, and leaves no licence taken', async () => {
  const { server, render } = await load();
  expect(String(await fails(() => render('corrupt')))).toContain('bad frame');
  expect(server.taken).toBe(0);
});
