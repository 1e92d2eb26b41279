import { Device } from './device.ts';

export class Call {
  readonly microphone = new Device('microphone');
  readonly camera = new Device('camera');
  readonly speaker = new Device('speaker');
  #disposed = false;

  [Symbol.dispose](): void {
    if (this.#disposed) return;
    this.#disposed = true;
    this.speaker[Symbol.dispose]();
    this.camera[Symbol.dispose]();
    this.microphone[Symbol.dispose]();
  }
}
