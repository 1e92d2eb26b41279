// A traced run keeps a clock of its own, which must neither reorder timers nor keep one waiting.
import puppeteer from 'puppeteer-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { outputOf } from '../../src/sandbox/features/tracing/stepping/timeline.ts';
import { openBareWorker } from '../support/bare-worker.ts';
import { chromiumOptions } from '../support/launch-options.ts';
import { modulesToTrace, traceOnNode } from '../support/trace-on-node.ts';

const SLEEP = 'const sleep = (ms: number) => new Promise((wake) => setTimeout(wake, ms));';
const SERVER = "import { createServer } from 'node:http'; const server = createServer().listen(0);";
/** A program that mentions this gets Node's timers in place of the browser's. */
const ON_NODES_TIMERS = 'process.pid;';

const POLLING = `let isReady = false;
  let polls = 0;
  setTimeout(() => (isReady = true), 20);
  while (!isReady && ++polls < 200) await sleep(0);
  console.log(isReady);`;
const TICKING = `let ticks = 0;
  const ticker = setInterval(() => ticks++, 0);
  await sleep(20);
  clearInterval(ticker);
  console.log(ticks < 200);`;
const OVERFLOWING = `setTimeout(() => order.push('too long'), 2 ** 31);
  const order: string[] = [];
  await sleep(20);
  console.log(order.join());`;

const CASES = [
  ['a timer that is polled for with no delay', POLLING, 'true'],
  ['one of Node’s timers that is polled for', ON_NODES_TIMERS + POLLING, 'true'],
  ['a timer beside an interval with no delay', TICKING, 'true'],
  ['one of Node’s timers beside such an interval', ON_NODES_TIMERS + TICKING, 'true'],
  ['a delay that is too long, which counts as none', OVERFLOWING, 'too long'],
  [
    'Node’s delays of 1 ms and of none, which are the same',
    `${ON_NODES_TIMERS} const order: number[] = [];
    for (const delay of [1.5, 1, 0]) setTimeout(() => order.push(delay), delay);
    await sleep(20);
    console.log(order.join());`,
    '1.5,1,0',
  ],
  [
    'many timers while a server is open',
    `${SERVER} for (let count = 0; count < 200; count++) await sleep(2);
    server.close();
    console.log('closed');`,
    'closed',
  ],
  [
    'an unreferenced timer that only an open server waits for',
    `${SERVER} setTimeout(() => server.close(() => console.log('closed')), 20).unref();`,
    'closed',
  ],
];

let browser, worker;
beforeAll(async () => {
  browser = await puppeteer.launch(chromiumOptions());
  worker = await openBareWorker(await browser.newPage());
});
afterAll(() => Promise.all([browser.close(), worker.close()]));

const inChromium = async (...given) => (await worker.drive(modulesToTrace(...given))).events;

describe.each([
  ['on Node', traceOnNode],
  ['in Chromium', inChromium],
])('%s', (_where, run) => {
  test.each(CASES)('%s prints the same, traced or not', async (_name, source, printed) => {
    for (const purpose of [undefined, 'steps', 'holders', 'diagnosis']) {
      const output = outputOf(await run(`${SLEEP}\n${source}`, purpose));
      // Node warns of the delay that is too long.
      const lines = output.map(({ text }) => text).filter((text) => !/Overflow/.test(text));
      expect(lines, purpose).toEqual([printed]);
    }
  });
});
