import type { Sensor } from './sensor.ts';

export class Display {
  degrees = 0;

  constructor(sensor: Sensor) {
    sensor.listenWeakly((degrees) => (this.degrees = degrees));
  }
}
