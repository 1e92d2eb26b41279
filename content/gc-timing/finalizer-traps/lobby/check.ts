import { check, expect } from 'lab/check';
import { collect } from 'lab/gc';
import { Lobby, type Session } from './lobby.ts';

const lobby = new Lobby();
const connected = new Map<string, Session>();

function connect(player: string, id: number): void {
  const session = { player, id };
  connected.set(player, session);
  lobby.join(session);
}

check('a player who reconnects stays in the lobby', async () => {
  connect('Bo', 1);
  connect('Bo', 2);
  await collect();
  expect(lobby.players()).toEqual(['Bo']);
  expect(lobby.find('Bo')?.id).toBe(2);
});

check('a player whose newest session is collected drops off', async () => {
  connected.clear();
  await collect();
  expect(lobby.players()).toEqual([]);
});
