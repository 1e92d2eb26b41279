import { createApp } from 'lab/mvc';
import type { ActionResult, FilterContext } from 'lab/mvc';
import { Recipes, cookbook } from './recipes.ts';

const stored = new Map<string, ActionResult>();

function keyOf({ request }: FilterContext): string {
  const language = request.headers.get('accept-language');
  return JSON.stringify([request.path, request.queryString, language]);
}

export const app = createApp(Recipes);
app.filters.add({
  name: 'Cache',
  onResourceExecuting(context) {
    const hit = stored.get(keyOf(context));
    if (hit) context.result = hit;
  },
  onResourceExecuted(context) {
    if (context.response.statusCode !== 200) return;
    if (context.result) stored.set(keyOf(context), context.result);
  },
});

async function read(url: string, language: string) {
  const headers = { 'accept-language': language };
  const reply = await app.send(`GET /recipes/${url}`, { headers });
  console.log(`${url} in ${language}:`, reply.body || reply.status);
}

await read('soup?serves=2', 'en');
await read('soup?serves=2', 'fr');
await read('soup?serves=6', 'en');
await read('tart?serves=4', 'en');
cookbook.set('tart', { en: 'Tart', fr: 'Tarte' });
await read('tart?serves=4', 'en');
