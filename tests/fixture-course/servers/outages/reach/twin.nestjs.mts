import { Controller, Get, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';

let failIn = '';
function pass<Value>(place: string, value: Value): Value {
  if (place === failIn) throw new Error('database down');
  return value;
}

@Controller()
class Parcels {
  @Get()
  find() {
    return pass('handler', 'in transit');
  }
}

@Module({ controllers: [Parcels] })
class App {}

const app = await NestFactory.create(App, { logger: false });
app.use((_request: unknown, _response: unknown, next: () => void) =>
  pass('middleware', next)(),
);
app.useGlobalGuards({ canActivate: () => pass('guard', true) });
app.useGlobalFilters({
  catch: (_, host) => host.switchToHttp().getResponse().sendStatus(503),
});
await app.listen(0, '127.0.0.1');
const url = await app.getUrl();
for (failIn of ['middleware', 'guard', 'handler']) {
  console.log(failIn, (await fetch(url)).status);
}
await app.close();
