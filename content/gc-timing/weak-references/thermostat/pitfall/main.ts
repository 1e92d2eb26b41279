import { collect, watch } from 'lab/gc';
import { Display } from './display.ts';
import { Sensor } from './sensor.ts';

const sensor = new Sensor();
export const display = watch(new Display(sensor), 'display');

function report(degrees: number): void {
  sensor.emit(degrees);
  console.log(`sensor says ${degrees}, display shows ${display.degrees}`);
}

report(20);
await collect();
report(25);
