import { collect } from 'lab/gc';
import { Connection, free } from './pool.ts';

export function report(region: string): string {
  const connection = new Connection(region);
  return connection.query();
}

for (const region of ['north', 'east', 'south', 'west']) {
  try {
    console.log(report(region));
  } catch (error) {
    console.log(`${region}: ${error}`);
  }
}

await collect();
console.log(`${free.length} of 3 free`);
