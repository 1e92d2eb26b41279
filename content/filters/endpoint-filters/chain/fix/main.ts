import { createApp } from 'lab/mvc';
import { cache, requireKey } from './filters.ts';

export const app = createApp();
app
  .mapGet('/forecast', () => 'Storm surge on Friday')
  .addEndpointFilter(requireKey)
  .addEndpointFilter(cache);

async function ask(who: string, path: string) {
  const { status, body } = await app.send(`GET ${path}`);
  console.log(who, status, body);
}

await ask('stranger:  ', '/forecast');
await ask('subscriber:', '/forecast?key=paid');
await ask('stranger:  ', '/forecast');
