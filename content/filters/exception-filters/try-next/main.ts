import { createApp, get } from 'lab/mvc';

class Depot {
  @get('/scan')
  scan() {
    throw new Error('The scanner is jammed');
  }
}

const app = createApp(Depot);
app.filters.add({
  async onActionExecutionAsync(context, next) {
    try {
      await next();
      console.log('went well');
    } catch {
      console.log('caught it');
    }
  },
});

console.log((await app.send('GET /scan')).status);
