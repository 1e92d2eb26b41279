import { allowAnonymous, createApp, get, unauthorized } from 'lab/mvc';
import type { AuthorizationFilterContext } from 'lab/mvc';

class SignedIn {
  onAuthorization(context: AuthorizationFilterContext) {
    if (context.user || context.allowAnonymous) return;
    context.result = unauthorized();
  }
}

class Photos {
  @allowAnonymous
  @get('/welcome')
  welcome() {
    return 'hello';
  }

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
app.filters.add(new SignedIn());

for (const path of ['/welcome', '/photos', '/export']) {
  const { status, body } = await app.send(`GET ${path}`);
  console.log(`${path} ${status} ${body}`.trim());
}
