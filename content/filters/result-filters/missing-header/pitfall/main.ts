import { createApp } from 'lab/mvc';
import { Recipes } from './recipes.ts';

export const app = createApp(Recipes);

app.filters.add({
  name: 'Version',
  onResultExecuting({ response }) {
    response.headers.set('x-version', '4.2');
  },
});

for (const path of ['/newest', '/saved', '/popular', '/search']) {
  const { status, headers } = await app.send(`GET ${path}`);
  console.log(path, status, 'version:', headers['x-version'] ?? 'missing');
}
