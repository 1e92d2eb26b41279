import { alive, collect } from 'lab/gc';
import { play } from './game.ts';
import { HighScores } from './scores.ts';

function playOnce(player: string, score: number): void {
  HighScores.record(play(player, score));
}

playOnce('Bo', 400);
playOnce('Ada', 900);
playOnce('Cy', 100);
playOnce('Di', 700);

await collect();
console.log('board:', HighScores.top());
console.log('games in memory:', alive().length);
