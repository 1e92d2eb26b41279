import { createApp, get } from 'lab/mvc';

class Languages {
  @get('/languages')
  list() {
    console.log('the action');
  }
}

const app = createApp(Languages);
app.filters.add({
  onActionExecuting: () => console.log('sync, going in'),
  onActionExecuted: () => console.log('sync, going out'),
  async onActionExecutionAsync(context, next) {
    console.log('async, going in');
    await next();
  },
});

await app.send('GET /languages');
