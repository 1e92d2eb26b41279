import { check, expect, succeeds } from 'lab/check';

for (const first of ['Queue', 'Player'] as const) {
  check(`songs play in order when ${first}.get() comes first`, async () => {
    const jukebox = await import('./jukebox.ts');
    const { Player, Queue } = jukebox;
    await succeeds(() => jukebox[first].get());

    await succeeds(() => Queue.get().add('Waltz'));
    await succeeds(() => Queue.get().add('Tango'));
    expect(Player.get().playing).toBe('Waltz');
    await succeeds(() => Player.get().skip());
    expect(Player.get().playing).toBe('Tango');
  });
}

check('there is one queue and one player', async () => {
  const { Player, Queue } = await import('./jukebox.ts');
  expect(await succeeds(() => Queue.get())).toBe(Queue.get());
  expect(await succeeds(() => Player.get())).toBe(Player.get());
});
