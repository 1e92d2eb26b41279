import { createApp } from 'lab/mvc';
import { Articles, Cache } from './articles.ts';

export let views = 0;

export const app = createApp(Articles);
app.filters.add(new Cache());
app.filters.add({
  name: 'CountViews',
  order: -1000,
  onResourceExecuting() {
    views++;
  },
});

const readers = ['ada', 'lin', 'omar'];
for (const user of readers) await app.send('GET /articles/bridge', { user });
console.log(`${readers.length} requests, ${views} counted`);
