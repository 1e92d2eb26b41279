import type { Game } from './game.ts';

export class HighScores {
  static #games: Game[] = [];

  static record(game: Game): void {
    this.#games.push(game);
    this.#games.sort((a, b) => b.score - a.score);
    this.#games.splice(3);
  }

  static top(): string[] {
    return this.#games.map((g) => `${g.player} ${g.score}`);
  }
}
