import type { FilterContext } from 'lab/mvc';
import { app } from './cinema.ts';

export const statuses: number[] = [];

class Metrics {
  onActionExecuted(context: FilterContext) {
    statuses.push(context.response.statusCode);
  }
}

app.filters.add(new Metrics());

for (const path of ['/films/1', '/films/9', '/films/2']) {
  const reply = await app.send(`GET ${path}`, { user: 'ada' });
  console.log(path, reply.status);
}
console.log('metrics:', statuses);
