import { alive, collect } from 'lab/gc';
import { Chart } from './chart.ts';
import { theme } from './theme.ts';

let shown: Chart | undefined;

function show(name: string): void {
  shown?.close();
  shown = new Chart(name);
}

show('sales chart');
show('costs chart');
theme.change();

await collect();
console.log('in memory:', alive());
