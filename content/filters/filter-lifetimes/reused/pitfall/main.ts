import { createApp } from 'lab/mvc';
import type { ResultExecutingContext, Services } from 'lab/mvc';
import { Reports, Visitor, identify } from './reports.ts';

class Watermark {
  constructor(private readonly visitor: Visitor) {}

  onResultExecuting({ result }: ResultExecutingContext) {
    if (result) result.value += `, prepared for ${this.visitor.name}`;
  }
}

export const app = createApp(Reports).use(identify);
app.services.addScoped(Visitor);
app.filters.add({
  isReusable: true,
  createInstance: (services: Services) => new Watermark(services.get(Visitor)),
});

for (const user of ['ada', 'lin']) {
  const { body } = await app.send('GET /report', { user });
  console.log(`${user} gets: ${body}`);
}
