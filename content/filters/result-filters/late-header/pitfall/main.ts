import { createApp } from 'lab/mvc';
import { Recipes } from './recipes.ts';

export const app = createApp(Recipes);

app.filters.add({
  name: 'Version',
  onResultExecuted({ response }) {
    response.headers.set('x-version', '4.2');
  },
});

console.log(await app.send('GET /recipes/9'));
console.log(await app.send('GET /recipes/1'));
