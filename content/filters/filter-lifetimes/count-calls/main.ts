import { createApp, get } from 'lab/mvc';

const counts: number[] = [];

class Counter {
  calls = 0;
  onActionExecuting() {
    counts.push(++this.calls);
  }
}

class Home {
  @get('/')
  show() {}
}

const byInstance = createApp(Home);
byInstance.filters.add(new Counter());

const byClass = createApp(Home);
byClass.filters.add(Counter);

for (const app of [byInstance, byInstance, byClass, byClass]) {
  await app.send('GET /');
}
console.log(counts.join(' '));
