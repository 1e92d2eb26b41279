import { check, expect } from 'lab/check';
import { alive, collect } from 'lab/gc';
import { play } from './game.ts';
import { HighScores } from './scores.ts';

function playEvening(): void {
  const scores = { Eve: 20, Flo: 300, Gus: 10, Hal: 45 };
  for (const [player, score] of Object.entries(scores)) {
    HighScores.record(play(player, score));
  }
}

check('no finished game stays in memory', async () => {
  playEvening();
  await collect();
  expect(alive()).toEqual([]);
});

check('after a collection, the board still lists the best three', () => {
  expect(HighScores.top()).toEqual(['Flo 300', 'Hal 45', 'Eve 20']);
});
