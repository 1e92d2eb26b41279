import { createApp, get } from 'lab/mvc';

class Office {
  @get('/door-code')
  doorCode() {
    return 'the code is 4711';
  }
}

const app = createApp(Office);
app.filters.add({
  onAuthorization(context) {
    if (!context.user) context.response.statusCode = 401;
  },
});

console.log(await app.send('GET /door-code'));
