import { createApp, post, statusCode } from 'lab/mvc';

class Uploads {
  @post('/uploads')
  add() {
    return 'saved';
  }
}

export const app = createApp(Uploads);

app.filters.add({
  name: 'Apology',
  onException(context) {
    context.result = statusCode(503, 'Try again soon.');
  },
});
