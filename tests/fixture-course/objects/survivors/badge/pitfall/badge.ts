import { every } from './page.ts';

export class MailBadge {
  polls = 0;
  #removed = false;

  constructor(intervalMs = 1000) {
    every(intervalMs, () => this.#poll());
  }

  #poll(): void {
    if (this.#removed) return;
    this.polls++;
  }

  remove(): void {
    this.#removed = true;
  }
}
