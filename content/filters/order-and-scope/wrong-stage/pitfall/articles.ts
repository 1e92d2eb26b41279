import { get, text } from 'lab/mvc';
import type {
  ActionResult,
  ResourceExecutedContext,
  ResourceExecutingContext,
} from 'lab/mvc';

export class Articles {
  @get('/articles/{slug}', text('slug'))
  read(slug: string) {
    return `All about the ${slug}`;
  }
}

/** Articles are public, and the same for every reader. */
export class Cache {
  private readonly results = new Map<string, ActionResult>();

  onResourceExecuting(context: ResourceExecutingContext) {
    context.result = this.results.get(context.request.path);
  }

  onResourceExecuted({ request, response, result }: ResourceExecutedContext) {
    if (result && response.statusCode === 200) {
      this.results.set(request.path, result);
    }
  }
}
