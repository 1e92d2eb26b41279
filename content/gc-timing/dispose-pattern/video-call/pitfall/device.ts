import { watch } from 'lab/gc';

export const stopped: string[] = [];

export class Device {
  unplugged = false;

  constructor(readonly name: string) {
    watch(this, name);
  }

  [Symbol.dispose](): void {
    stopped.push(this.name);
    if (this.unplugged) throw new Error(`the ${this.name} is unplugged`);
  }
}
