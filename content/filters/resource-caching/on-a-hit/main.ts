import { createApp, get, ok } from 'lab/mvc';

class Canteen {
  @get('/menu')
  menu() {
    console.log('the action');
  }
}

const app = createApp(Canteen);
app.filters.add(
  {
    onResourceExecuting(context) {
      console.log('cache, going in');
      context.result = ok('soup');
    },
    onResourceExecuted: () => console.log('cache, going out'),
  },
  { onAuthorization: () => console.log('authorization') },
  { onActionExecuting: () => console.log('action filter') },
);

await app.send('GET /menu');
