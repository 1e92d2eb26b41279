import { createApp, get, unauthorized, use } from 'lab/mvc';
import type { AuthorizationFilterContext } from 'lab/mvc';

class SignedIn {
  onAuthorization(context: AuthorizationFilterContext) {
    if (context.user) return;
    context.result = unauthorized();
  }
}

class Photos {
  @get('/welcome')
  welcome() {
    return 'hello';
  }

  @use(new SignedIn())
  @get('/photos')
  list() {
    return '212 photos';
  }

  @get('/export')
  exportAll() {
    return 'every photo, zipped';
  }
}

export const app = createApp(Photos);

for (const path of ['/welcome', '/photos', '/export']) {
  const { status, body } = await app.send(`GET ${path}`);
  console.log(`${path} ${status} ${body}`.trim());
}
