import { createApp, get, int, notFound, ok } from 'lab/mvc';
import { statusCode, unauthorized } from 'lab/mvc';

class Films {
  @get('/films/{id}', int('id'))
  find(id: number) {
    if (id === 2) throw new Error('The archive is offline.');
    return id === 1 ? ok('Metropolis') : notFound();
  }
}

export const app = createApp(Films);

// One filter for each stage. `name` is its label in the picture.
app.filters.add(
  {
    name: 'MembersOnly',
    onAuthorization(context) {
      if (!context.user) context.result = unauthorized();
    },
  },
  {
    name: 'ShortQueries',
    onResourceExecuting(context) {
      if (context.request.queryString.length > 200)
        context.result = statusCode(414);
    },
  },
  {
    name: 'ValidInput',
    onActionExecuting(context) {
      if (!context.modelState.isValid) context.result = statusCode(400);
    },
  },
  {
    name: 'Apology',
    onException(context) {
      context.result = statusCode(503, 'Try again soon.');
    },
  },
  {
    name: 'Language',
    onResultExecuting(context) {
      context.response.headers.set('content-language', 'en');
    },
  },
);
