import { check, expect, succeeds } from 'lab/check';

async function start() {
  const { server } = await import('./server.ts');
  const { greet } = await import('./greeting.ts');
  return { server, greet: (code: string) => succeeds(() => greet(code)) };
}

check('English stands in only while the server is down', async () => {
  const { server, greet } = await start();
  server.up = false;
  expect(await greet('de')).toBe('Hello');
  expect(await greet('de')).toBe('Hello');
  server.up = true;
  expect(await greet('de')).toBe('Hallo');
});

check('visitors who come together share one download', async () => {
  const { server, greet } = await start();
  const greetings = await Promise.all([greet('fr'), greet('fr')]);
  expect(greetings).toEqual(['Bonjour', 'Bonjour']);
  expect(server.downloads).toBe(1);
});

check(
  'a language that has arrived is kept, even if another fails',
  async () => {
    const { server, greet } = await start();
    await greet('fr');
    server.up = false;
    await greet('de');
    expect(await greet('fr')).toBe('Bonjour');
    expect(server.downloads).toBe(2);
  },
);
