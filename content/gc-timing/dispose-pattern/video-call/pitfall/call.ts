import { Device } from './device.ts';

export class Call {
  readonly microphone = new Device('microphone');
  readonly camera = new Device('camera');
  readonly speaker = new Device('speaker');

  [Symbol.dispose](): void {
    this.speaker[Symbol.dispose]();
    this.camera[Symbol.dispose]();
    this.microphone[Symbol.dispose]();
  }
}
