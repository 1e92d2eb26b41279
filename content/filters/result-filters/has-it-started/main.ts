import { createApp, get, int, notFound, ok } from 'lab/mvc';

class Recipes {
  @get('/recipes/{id}', int('id'))
  find(id: number) {
    return id === 1 ? ok('Dal') : notFound();
  }
}

const app = createApp(Recipes);
app.filters.add({
  onResultExecuted({ response }) {
    console.log(response.statusCode, 'started:', response.hasStarted);
  },
});

await app.send('GET /recipes/1');
await app.send('GET /recipes/9');
