import { createApp } from 'lab/mvc';
import type { FilterContext } from 'lab/mvc';
import { clock } from './clock.ts';
import { Sales } from './sales.ts';

class Stopwatch {
  private startedAt = 0;

  onActionExecuting() {
    this.startedAt = clock.now;
  }

  onActionExecuted({ request }: FilterContext) {
    const elapsed = clock.now - this.startedAt;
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
