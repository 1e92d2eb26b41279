import type { Game } from './game.ts';

let board: [number, string][] = [];

export const HighScores = {
  record(game: Game): void {
    board = [...board, [game.score, `${game.player} ${game.score}`]];
    board = board.toSorted(([a], [b]) => b - a).slice(0, 3);
  },
  top: (): string[] => board.map(([, line]) => line),
};
