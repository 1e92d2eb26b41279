export class Scoreboard {
  protected static instance: Scoreboard | undefined;

  static get(): Scoreboard {
    return (this.instance ??= new this());
  }

  readonly title: string = 'Ranked';
  private best = 0;

  record(score: number): void {
    this.best = Math.max(this.best, score);
  }

  summary(): string {
    return `${this.title} best: ${this.best}`;
  }
}

export class PracticeBoard extends Scoreboard {
  override readonly title = 'Practice';
}
