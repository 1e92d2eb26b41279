import { createApp } from 'lab/mvc';
import type { FilterContext } from 'lab/mvc';
import { clock } from './clock.ts';
import { Sales } from './sales.ts';

class Stopwatch {
  onActionExecuting({ items }: FilterContext) {
    items.set('startedAt', clock.now);
  }

  onActionExecuted({ request, items }: FilterContext) {
    const elapsed = clock.now - Number(items.get('startedAt'));
    console.log(`${request.path} took ${elapsed} ms`);
  }
}

export const app = createApp(Sales);
app.filters.add(new Stopwatch());

const report = app.send('GET /report'); // Not awaited yet.
await clock.advance(900);
await app.send('GET /ping');
await clock.advance(100);
await report;
