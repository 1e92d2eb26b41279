import { createApp, notFound } from 'lab/mvc';
import { Recipe, Recipes } from './recipes.ts';

export const app = createApp(Recipes);

app.filters.add({
  name: 'HideDrafts',
  onResultExecuting(context) {
    const value = context.result?.value;
    if (value instanceof Recipe && value.isDraft) {
      context.result = notFound();
      context.cancel = true;
    }
  },
});

console.log(await app.send('GET /recipes/pho'));
