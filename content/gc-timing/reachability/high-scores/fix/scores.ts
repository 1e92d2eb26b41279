import type { Game } from './game.ts';

export class HighScores {
  static #best: { player: string; score: number }[] = [];

  static record({ player, score }: Game): void {
    this.#best.push({ player, score });
    this.#best.sort((a, b) => b.score - a.score);
    this.#best.splice(3);
  }

  static top(): string[] {
    return this.#best.map((entry) => `${entry.player} ${entry.score}`);
  }
}
