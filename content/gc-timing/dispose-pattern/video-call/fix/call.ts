import { Device } from './device.ts';

export class Call {
  readonly #devices = new DisposableStack();
  readonly microphone = this.#devices.use(new Device('microphone'));
  readonly camera = this.#devices.use(new Device('camera'));
  readonly speaker = this.#devices.use(new Device('speaker'));

  [Symbol.dispose](): void {
    this.#devices.dispose();
  }
}
