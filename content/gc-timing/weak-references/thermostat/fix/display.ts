import type { Sensor } from './sensor.ts';

export class Display {
  degrees = 0;
  // The sensor holds this weakly, so the display must own it.
  readonly #listener = (degrees: number) => (this.degrees = degrees);

  constructor(sensor: Sensor) {
    sensor.listenWeakly(this.#listener);
  }
}
