import { collect, watch } from 'lab/gc';
import { Lobby, type Session } from './lobby.ts';

const lobby = new Lobby();
export let current: Session | undefined;

function connect(id: number): void {
  current = watch({ player: 'Ada', id }, `session ${id}`);
  lobby.join(current);
}

connect(1);
connect(2);
console.log('online:', lobby.players());
await collect();
console.log('online:', lobby.players());
