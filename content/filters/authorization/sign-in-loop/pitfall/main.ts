import { createApp, get, unauthorized, use } from 'lab/mvc';
import type { AuthorizationFilterContext } from 'lab/mvc';
import { visit } from './client.ts';

const moderators = new Set(['ada']);

class Moderator {
  onAuthorization(context: AuthorizationFilterContext) {
    const { user } = context;
    if (!user || !moderators.has(user)) context.result = unauthorized();
  }
}

class Moderation {
  @use(new Moderator())
  @get('/flagged')
  flagged() {
    return '3 flagged photos';
  }
}

export const app = createApp(Moderation);
await visit(app, '/flagged', 'omar');
