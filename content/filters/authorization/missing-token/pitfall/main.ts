import { unauthorized } from 'lab/mvc';
import type { AuthorizationFilterContext } from 'lab/mvc';
import { app } from './uploads.ts';

const tokens = new Set(['camera-1']);

class ValidToken {
  onAuthorization(context: AuthorizationFilterContext) {
    const header = context.request.headers.get('authorization')!;
    const token = header.replace('Bearer ', '');
    if (!tokens.has(token)) context.result = unauthorized();
  }
}

app.filters.add(new ValidToken());

async function upload(label: string, headers: Record<string, string>) {
  const reply = await app.send('POST /uploads', { headers });
  console.log(label, reply.status);
  if (reply.unhandled) console.log(reply.unhandled);
}

await upload('good token:', { authorization: 'Bearer camera-1' });
await upload('bad token:', { authorization: 'Bearer guess' });
await upload('no token:', {});
