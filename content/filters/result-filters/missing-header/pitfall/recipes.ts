import { get, ok, statusCode, unauthorized, use } from 'lab/mvc';
import type { Filter } from 'lab/mvc';

const signedIn: Filter = {
  name: 'SignedIn',
  onAuthorization(context) {
    if (!context.user) context.result = unauthorized();
  },
};

const cached = new Map([['/popular', 'Dal, ramen']]);
const cache: Filter = {
  name: 'Cache',
  onResourceExecuting(context) {
    const hit = cached.get(context.request.path);
    if (hit) context.result = ok(hit);
  },
};

const apologise: Filter = {
  name: 'Apologise',
  onException(context) {
    context.result = statusCode(503, 'Try again later');
  },
};

@use(cache, apologise)
export class Recipes {
  @get('/newest')
  @get('/popular')
  list() {
    return 'Ramen, dal';
  }

  @use(signedIn)
  @get('/saved')
  saved() {
    return 'Dal';
  }

  @get('/search')
  search() {
    throw new Error('The index is offline');
  }
}
