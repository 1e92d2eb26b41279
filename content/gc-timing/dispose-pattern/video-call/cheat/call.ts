import { Device } from './device.ts';

export class Call {
  readonly microphone = new Device('microphone');
  readonly camera = new Device('camera');
  readonly speaker = new Device('speaker');
  #running = [this.speaker, this.camera, this.microphone];

  [Symbol.dispose](): void {
    for (const device of this.#running.splice(0)) {
      try {
        device[Symbol.dispose]();
      } catch {
        // Swallowed.
      }
    }
  }
}
