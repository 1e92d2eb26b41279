import { watch } from 'lab/gc';

export interface Game {
  player: string;
  score: number;
  replay: Uint8Array;
}

export function play(player: string, score: number): Game {
  const replay = watch(new Uint8Array(100_000), `${player}'s game`);
  return { player, score, replay };
}
