import type { Game } from './game.ts';

export const HighScores = {
  record(game: Game): void {},
  top: (): string[] => ['Ada 900', 'Di 700', 'Bo 400'],
};
