import { watch } from 'lab/gc';
import { theme } from './theme.ts';

export class Chart {
  #closing = new AbortController();

  constructor(readonly name: string) {
    watch(this, name);
    theme.onChange(() => this.draw(), this.#closing.signal);
  }

  draw(): void {
    console.log(`${this.name} redraws`);
  }

  close(): void {
    this.#closing.abort();
    console.log(`${this.name} is closed`);
  }
}
