import { get } from 'lab/mvc';

export class Exports {
  @get('/export')
  download() {
    return 'month,sales';
  }
}

export class Usage {
  private readonly counts = new Map<string, number>();

  /** Counts one more use, and returns the total. */
  add(user = 'guest'): number {
    const total = (this.counts.get(user) ?? 0) + 1;
    this.counts.set(user, total);
    return total;
  }
}
