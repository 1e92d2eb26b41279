import { Device } from './device.ts';

export class Call {
  readonly microphone = new Device('microphone');
  readonly camera = new Device('camera');
  readonly speaker = new Device('speaker');
  #running = [this.microphone, this.camera, this.speaker];

  [Symbol.dispose](): void {
    const newest = this.#running.pop();
    if (!newest) return;
    try {
      newest[Symbol.dispose]();
    } finally {
      this[Symbol.dispose]();
    }
  }
}
