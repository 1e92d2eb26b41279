import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const PAGE = (stamp) => `<meta name="lab-release" content="${stamp}">`;
let downloads, requests, livePage;

/** A request that the test answers by hand. */
function fakeFetch(url, { cache, signal }) {
  if (url === '/lesson/') return livePage();
  const headers = Promise.withResolvers();
  let body;
  const stream = new ReadableStream({ start: (controller) => void (body = controller) });
  const drop = (error = new TypeError('Failed to fetch')) => {
    headers.reject(error);
    body.error(error);
  };
  signal.addEventListener('abort', () => drop(signal.reason));
  const send = (text, status = 200) => {
    headers.resolve(new Response(stream.locked ? null : stream, { status }));
    body.enqueue(new TextEncoder().encode(text));
  };
  const end = (text, status) => {
    send(text, status);
    body.close();
  };
  requests.push({ cache, signal, send, end, drop });
  return headers.promise;
}

beforeEach(async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  vi.resetModules();
  requests = [];
  livePage = async () => new Response(PAGE('page=1&catalog=a'));
  vi.stubGlobal('fetch', fakeFetch);
  vi.stubGlobal('location', { pathname: '/lesson/' });
  vi.stubGlobal('document', { querySelector: () => ({ content: 'page=1&catalog=a' }) });
  downloads = await import('../../../src/reader/download.ts');
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

const ask = () =>
  downloads
    .downloadJson('/a.json', ({ lessons }) => lessons.length)
    .catch((error) => downloads.explainFailure(error));
const RIGHT = '{"lessons":[1]}';

test('callers share one request, and what came is kept', async () => {
  const both = Promise.all([ask(), ask()]);
  requests[0].end(RIGHT);
  expect([...(await both), await ask()]).toEqual(Array(3).fill({ lessons: [1] }));
  expect(requests).toMatchObject([{ cache: 'default' }]);
  expect(vi.getTimerCount()).toBe(0);
});

test.each([
  ['a dropped connection', ({ drop }) => drop(), /the connection failed/],
  ['a drop in mid-body', ({ send, drop }) => (send('{'), drop()), /the connection failed/],
  ['a 404', ({ end }) => end(RIGHT, 404), /answered 404/],
  ['a 500', ({ end }) => end('<h1>Oops', 500), /answered 500/],
  ['a sign-in page', ({ end }) => end('\n<!doctype html>'), /web page .* sign in/],
  ['a file cut short', ({ end }) => end('{"less'), /incomplete or damaged/],
  ['an empty file', ({ end }) => end(''), /incomplete or damaged/],
  ['other JSON', ({ end }) => end('{"error":1}'), /incomplete or damaged/],
  ['null', ({ end }) => end('null'), /incomplete or damaged/],
])('%s is named, and the next request goes past the cache', async (_name, answer, says) => {
  const first = ask();
  answer(requests[0]);
  expect(await first).toMatchObject({ cause: 'network', problem: expect.stringMatching(says) });
  const second = ask();
  requests[1].end(RIGHT);
  expect(await second).toEqual({ lessons: [1] });
  expect(requests[1].cache).toBe('reload');
});

test.each([
  ['before the headers', () => {}],
  ['in mid-body', ({ send }) => send('{')],
])('a stall %s is given up after 20 seconds', async (_name, begin) => {
  const result = ask();
  begin(requests[0]);
  await vi.advanceTimersByTimeAsync(19_999);
  expect(requests[0].signal.aborted).toBe(false);
  await vi.advanceTimersByTimeAsync(1);
  expect((await result).problem).toMatch(/nothing came for 20 seconds/);
  expect(requests[0].signal.aborted).toBe(true);
});

test('a slow download takes as long as it needs, and its bytes are counted', async () => {
  const result = ask();
  for (const [index, character] of [...RIGHT].entries()) {
    requests[0].send(character);
    await vi.advanceTimersByTimeAsync(19_000);
    expect(downloads.bytesSoFar()).toBe(index + 1);
  }
  requests[0].end('');
  expect(await result).toEqual({ lessons: [1] });
  expect(downloads.bytesSoFar()).toBeUndefined();
});

test('a request that waits in line behind slow ones has not stalled', async () => {
  for (const name of 'abcdefg') downloads.download(name, (body) => body.text()).catch(() => {});
  for (let round = 0; round < 3; round++) {
    for (const { send } of requests.slice(0, 6)) send('x');
    await vi.advanceTimersByTimeAsync(15_000);
  }
  expect(requests[6].signal.aborted).toBe(false);
});

test('after Stop, a silent download starts again for all who wait', async () => {
  const first = ask();
  downloads.doubtDownloads();
  const second = ask();
  await vi.advanceTimersByTimeAsync(0);
  expect(requests).toMatchObject([{ signal: { aborted: true } }, { cache: 'reload' }]);
  requests[1].end(RIGHT);
  expect([await first, await second]).toEqual([{ lessons: [1] }, { lessons: [1] }]);
});

test('after Stop, a download that moves is left alone', async () => {
  void ask();
  downloads.doubtDownloads();
  requests[0].send('{');
  await vi.advanceTimersByTimeAsync(0);
  void ask();
  expect(requests).toMatchObject([{ signal: { aborted: false } }]);
});

test.each([
  ['has another stamp', () => new Response(PAGE('page=2&catalog=a')), 'release'],
  ['has left the course', () => new Response(PAGE('page=2&catalog=b'), { status: 404 }), 'release'],
  ['is only not found', () => new Response(PAGE('page=2&catalog=a'), { status: 404 }), 'network'],
  ['is a sign-in page', () => new Response('<h1>Sign in'), 'network'],
  ['cannot be had', () => Promise.reject(new TypeError('Failed to fetch')), 'network'],
])('when a file is gone and the page %s, the cause is known', async (_name, page, cause) => {
  livePage = async () => page();
  const result = ask();
  requests[0].end('', 404);
  expect(await result).toMatchObject({ cause });
});

test('an exception in the site’s own code is logged, and not blamed on the network', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const bug = new TypeError('x is not a function');
  const result = downloads.download('/a.js', () => Promise.reject(bug));
  requests[0].end('export {};');
  const { cause, problem } = await result.catch(downloads.explainFailure);
  expect([cause, problem]).toEqual(['site', expect.stringContaining(String(bug))]);
  expect(logged).toHaveBeenCalledWith(bug);
});
