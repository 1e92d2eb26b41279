import { watch } from 'lab/gc';
import { theme } from './theme.ts';

export class Chart {
  constructor(readonly name: string) {
    watch(this, name);
    theme.onChange(() => this.draw());
  }

  draw(): void {
    console.log(`${this.name} redraws`);
  }

  close(): void {
    console.log(`${this.name} is closed`);
  }
}
