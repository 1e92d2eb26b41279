import { createApp, statusCode } from 'lab/mvc';
import type { ResourceExecutingContext } from 'lab/mvc';
import { Exports, Usage } from './exports.ts';

class Quota {
  static inject = [Usage];
  constructor(private readonly usage: Usage) {}

  onResourceExecuting(context: ResourceExecutingContext) {
    if (this.usage.add(context.user) > 2) context.result = statusCode(429);
  }
}

export const app = createApp(Exports);
app.services.addSingleton(Usage);
app.filters.add(Quota);

const statuses = [];
while (statuses.length < 4) {
  statuses.push((await app.send('GET /export', { user: 'ada' })).status);
}
console.log(statuses);
