import { inspect } from 'node:util';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  body,
  createApp,
  get,
  int,
  middlewareFilter,
  text,
} from '../../../src/kits/mvc/lab/index.ts';
import { installHost } from './fake-host.ts';

beforeAll(() => void installHost());

function appWith(...filters) {
  class Orders {
    list() {}
  }
  get('/orders')(Orders.prototype.list);
  const app = createApp(Orders);
  app.filters.add(...filters);
  return app;
}

test('a logged reply shows headers and errors only when there are some', async () => {
  const app = createApp();
  app.mapGet('/plain', () => 'hi');
  app.mapGet('/header', ({ response }) => response.headers.set('X-Id', '1'));
  app.mapGet('/broken', () => Promise.reject('no'));
  const logged = async (path) => inspect(await app.send(path));
  expect(await logged('/plain')).toBe("{ status: 200, body: 'hi' }");
  expect(await logged('/header')).toBe("{ status: 200, body: '', headers: { 'x-id': '1' } }");
  expect(await logged('/broken')).toBe("{ status: 500, body: '', unhandled: 'Error: no' }");
});

test('a literal route beats a placeholder, and values come from route or query', async () => {
  const app = createApp();
  app.mapGet('/users/{name}', (name, page) => [name, page], text('name'), int('page'));
  app.mapGet('/users/me', () => 'me');
  expect((await app.send('GET /Users/me')).body).toBe('me');
  expect((await app.send('GET /users/a%20b?page=2')).body).toEqual(['a b', 2]);
});

test('a body that is missing or breaks a rule is invalid', async () => {
  const app = createApp();
  app.mapPost('/orders', (order) => order, body('order', { size: (n) => n > 0 || 'too small' }));
  const replies = [undefined, {}, { size: 0 }, { size: 1 }].map((body) =>
    app.send('POST /orders', { body }),
  );
  expect((await Promise.all(replies)).map(({ status }) => status)).toEqual([400, 400, 400, 200]);
});

describe('a mistake is named', () => {
  test.each([
    [() => appWith({ onActionExecute() {} }), 'onActionExecute is not a hook'],
    [() => appWith(() => {}), 'not a plain function'],
    [() => appWith().use({}), 'Middleware is a function'],
    [() => appWith().mapGet('/orders', () => 1), 'Two endpoints answer GET /orders'],
    [() => appWith().mapGet('/orders/:id', () => 1), 'A placeholder looks like {id}'],
    [
      () =>
        createApp()
          .mapGet('/', () => 1)
          .addEndpointFilter({}),
      'invokeAsync',
    ],
    [
      () =>
        createApp()
          .mapGet('/', () => 1)
          .addEndpointFilterFactory({}),
      'filter factory is',
    ],
    [() => middlewareFilter({}), 'takes a function'],
    [() => appWith().send('orders'), 'Write a method and a path'],
    [() => createApp(class Empty {}), 'Empty has no actions'],
    [() => createApp({}), 'Pass the controller class'],
  ])('mistake %#', async (mistake, message) => {
    await expect(async () => mistake()).rejects.toThrow(message);
  });

  test('a plain value as a result', async () => {
    const app = appWith({ onAuthorization: (context) => (context.result = 'no') });
    expect((await app.send('/orders')).unhandled).toContain('Wrap a plain value');
  });

  test('services that need each other', () => {
    class Hen {}
    const { services } = createApp();
    services.addSingleton(Hen, () => services.get(Hen));
    expect(() => services.get(Hen)).toThrow('in a circle: Hen -> Hen');
  });
});
