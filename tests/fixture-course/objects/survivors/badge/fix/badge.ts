import { every } from './page.ts';

export class MailBadge {
  polls = 0;
  #removed = new AbortController();

  constructor(intervalMs = 1000) {
    every(intervalMs, () => this.#poll(), this.#removed.signal);
  }

  #poll(): void {
    this.polls++;
  }

  remove(): void {
    this.#removed.abort();
  }
}
