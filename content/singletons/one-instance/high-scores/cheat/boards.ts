export class Scoreboard {
  protected static instance: Scoreboard | undefined;

  static get(): Scoreboard {
    return this.instance ?? new this();
  }

  readonly title: string = 'Ranked';
  private static best = 0;

  record(score: number): void {
    Scoreboard.best = Math.max(Scoreboard.best, score);
  }

  summary(): string {
    return `${this.title} best: ${Scoreboard.best}`;
  }
}

export class PracticeBoard extends Scoreboard {
  override readonly title = 'Practice';
}
