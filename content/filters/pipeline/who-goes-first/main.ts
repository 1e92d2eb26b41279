import { createApp, get } from 'lab/mvc';

class Films {
  @get('/films')
  list() {
    console.log('the action');
  }
}

const app = createApp(Films);
app.filters.add(
  { onResultExecuting: () => console.log('result filter') },
  { onActionExecuting: () => console.log('action filter') },
  { onAuthorization: () => console.log('authorization filter') },
);

await app.send('GET /films');
