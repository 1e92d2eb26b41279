import { createApp, get, use } from 'lab/mvc';

const steps: string[] = [];
const trace = (name: string) => ({
  onActionExecuted: () => steps.push(name),
});

@use(trace('controller'))
class News {
  @use(trace('action'))
  @get('/news')
  list() {}
}

const app = createApp(News);
app.filters.add(trace('global'));

await app.send('GET /news');
console.log(steps.join(', '));
