import { createApp, del, text, use } from 'lab/mvc';
import type { AuthorizationFilterContext } from 'lab/mvc';

export const albums = new Set(['wedding', 'lisbon']);

class SignedIn {
  onAuthorization(context: AuthorizationFilterContext) {
    if (context.user) return;
    context.response.statusCode = 401;
  }
}

class Albums {
  @use(new SignedIn())
  @del('/albums/{name}', text('name'))
  remove(name: string) {
    albums.delete(name);
  }
}

export const app = createApp(Albums);

const reply = await app.send('DELETE /albums/wedding');
console.log('reply:', reply.status);
console.log('albums left:', [...albums]);
