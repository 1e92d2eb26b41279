import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { LIMITS } from '../../src/runtime/limits.ts';
import { listen } from '../support/built-site.ts';
import { SandboxDriver } from '../support/sandbox-driver.ts';
import { eventually } from './eventually.ts';

/** Each way out, tried against a server of the test's own that would let anyone in. */
const attempts = (url) => `
  const event = (target) => new Promise((resolve, reject) => {
    target.onload = target.onopen = target.onmessage = target.onsuccess = resolve;
    target.onerror = () => { target.close?.(); reject(); };
  });
  const ways = {
    fetch: () => fetch('${url}', { mode: 'no-cors' }),
    XMLHttpRequest() { const request = new XMLHttpRequest(); request.open('GET', '${url}', false); request.send(); },
    WebSocket: () => event(new WebSocket('${url.replace('http', 'ws')}')),
    EventSource: () => event(new EventSource('${url}')),
    importScripts: () => importScripts('${url}'),
    import: () => importScripts('data:text/javascript,globalThis.late=import("${url}")') ?? globalThis.late,
    indexedDB: () => event(indexedDB.open('x')),
    caches: () => globalThis.caches.open('x'),
    files: () => navigator.storage.getDirectory(),
    localStorage: () => localStorage.length,
    document: () => document.cookie,
    parent: () => parent.location,
  };
  for (const [name, way] of Object.entries(ways)) {
    try { await way(); console.log(name, 'allowed'); } catch { console.log(name, 'refused'); }
  }
  new BroadcastChannel('reach').postMessage('hello');
  globalThis.postMessage('hello');
  console.log(globalThis.origin, '<b>bold</b>');`;

export function testContainment(given) {
  test('a program has no network, no storage and no reach into the page', async () => {
    const reached = [];
    const server = createServer((_request, response) => {
      const headers = {
        'Access-Control-Allow-Origin': '*',
        'Cross-Origin-Resource-Policy': 'cross-origin',
        'Content-Type': 'text/javascript',
      };
      response.writeHead(200, headers).end();
    });
    server.on('request', ({ url }) => reached.push(url));
    server.on('upgrade', ({ url }, socket) => reached.push(url) && socket.destroy());
    const open = await listen(server);
    onTestFinished(open.close);

    const { page, site } = given;
    // The interval stands for the requests, which a run does not wait for.
    const source = `const alive = setInterval(() => {}, 50); ${attempts(`${open.origin}/program`)} clearInterval(alive);`;
    const sandbox = await SandboxDriver.playground(page, site, source);
    await page.evaluate(() => {
      window.heard = [];
      window.channel = new BroadcastChannel('reach');
      window.onmessage = window.channel.onmessage = ({ data }) =>
        data === 'hello' && window.heard.push(data);
    });
    const { lines, state } = await sandbox.run();
    expect(lines.filter((line) => !line.endsWith(' refused'))).toEqual(['null <b>bold</b>']);
    expect([lines.length, state]).toEqual([13, 'done']);

    // The page can reach the server, so it is the guard that stopped the program.
    await page.evaluate((url) => fetch(url).then(() => {}), `${open.origin}/page`);
    expect(reached).toEqual(['/page']);
    expect(await page.evaluate(() => window.heard)).toEqual([]);
  });
}

/** Otherwise the press on Stop would race the limit, and a busy machine would lose. */
function liftTimeLimit(limitMs) {
  const usual = setTimeout;
  window.setTimeout = (callback, ms, ...values) =>
    usual(callback, ms === limitMs ? 2 ** 30 : ms, ...values);
}

export function testRunaways(given) {
  test.each([
    ['an endless loop', 'for (;;);', ['in']],
    ['an endless flood', 'for (;;) console.log("more");', ['in', 'more']],
  ])(
    '%s leaves the page usable, and can be stopped and run again',
    async (_name, loop, firstLines) => {
      const sandbox = await SandboxDriver.playground(
        given.page,
        given.site,
        `console.log("in"); ${loop}`,
      );
      await given.page.evaluate(liftTimeLimit, LIMITS.runMs);
      for (let round = 0; round < 2; round++) {
        await sandbox.press('Run');
        await eventually(async () => {
          const { state, lines } = await sandbox.sees();
          return [state, ...lines.slice(0, 2)];
        }).toEqual(['running', ...firstLines]);
        await sandbox.press('Stop');
        await eventually(() => sandbox.sees()).toMatchObject({
          state: 'stopped',
          status: expect.stringContaining('Stopped.'),
        });
        expect((await sandbox.sees()).lines.length).toBeLessThanOrEqual(5000);
      }
    },
  );
}
