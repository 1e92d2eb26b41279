import { describe, expect, test } from 'vitest';
import { Timeline } from '../../src/sandbox/features/tracing/stepping/timeline.ts';
import { traceOnNode } from '../support/trace-on-node.ts';
import { COUNT_FRAMES, wrongDepths } from './engine-depth.ts';

const record = async (program) => new Timeline(await traceOnNode(program, 'steps'));
/** Each box as `title (state): name=text, …`. */
const boxesOf = ({ boxes }) =>
  [...boxes.values()].map(({ title, state, rows }) => {
    const texts = rows.map(({ name, text, isRemark }) => (isRemark ? name : `${name}=${text}`));
    return `${title}${state ? ` (${state})` : ''}: ${texts.join(', ')}`;
  });
const boxesAt = (timeline, line) => boxesOf(timeline.steps[timeline.find(`main.ts:${line}`)]);
/** Each step as `line innermost call: note`. */
const storyOf = ({ steps }) =>
  steps.map(({ at, stack, note }) => `${at.line} ${stack.at(-1)}${note ? `: ${note}` : ''}`);

const MAILER = `class Mailer {
    constructor() { void this.load(); }
    async load() { await null; await null; await null; this.ready = true; }
  }
  async function start() { return new Mailer(); }
  const mailer = await start();
  console.log(mailer);`;

describe.concurrent('an object stays in the diagram', () => {
  test.each([
    ['a paused call holds it', MAILER],
    [
      'a paused generator holds it',
      `class Mailer {}
      function* keep() { const mailer = new Mailer(); yield; yield mailer; }
      const kept = keep(); kept.next();
      const last = kept.next().value;`,
    ],
    [
      'a timer holds it',
      `class Mailer { flush() {} }
      function later(mailer) { setTimeout(() => mailer.flush(), 1); }
      later(new Mailer());
      console.log('set');`,
    ],
    [
      'a promise’s callback holds it',
      `class Mailer { flush() {} }
      function later(mailer) { Promise.resolve().then(() => mailer.flush()); }
      later(new Mailer());
      console.log('set');`,
    ],
    [
      'it waits for the next argument',
      `class Mailer {}
      function make() { return new Mailer(); }
      function pair(first, second) { return [first, second]; }
      pair(make(), make());`,
    ],
  ])('while %s', async (_, program) => {
    const { steps } = await record(program);
    const drawn = steps.map((step) => +boxesOf(step).some((box) => box.startsWith('Mailer 1')));
    expect(drawn.join('')).toMatch(/^0+1{4,}0*$/);
  });

  test('and the call that holds it is marked as paused, until it goes on', async () => {
    const timeline = await record(MAILER);
    expect(boxesAt(timeline, 7)).toContain('Mailer.load (paused): this=Mailer 1');
    const resumed = timeline.steps.find(({ note }) => note === '`main.ts` goes on from here');
    expect(boxesOf(resumed)).toContain('main.ts: (receives)=Mailer 1');
    expect(boxesOf(timeline.steps.at(-1)).join()).not.toContain('paused');
  });
});

test('an object is under construction until its outermost constructor has returned', async () => {
  const timeline = await record(`const all = [];
    class Base { constructor() { all.push(this); } }
    class Shop extends Base {
      static main = new Shop();
      constructor() { super();
        console.log('in');
      }
    }
    console.log('out');`);
  expect(boxesAt(timeline, 6)).toEqual(
    expect.arrayContaining([
      'Shop 1 (under construction): ',
      'class Shop (under construction): main=not yet initialized',
    ]),
  );
  expect(boxesAt(timeline, 9)).toEqual(
    expect.arrayContaining(['Shop 1: ', 'class Shop: main=Shop 1']),
  );
});

describe.concurrent('a variable that closures share', () => {
  test('is drawn in the call that declares it', async () => {
    const timeline = await record(`function till() {
      let total = 0;
      [4, 5].forEach((price) => {
        total += price;
      });
      return total;
    }
    console.log(till());`);
    expect(boxesAt(timeline, '4:2')).toEqual([
      'till: total=4',
      'the function on line 3: price=5, shares total with till',
    ]);
  });

  test('is drawn in one closure after that call, and apart from its equal namesakes', async () => {
    const timeline = await record(`function counter() {
        let count = 0;
        return [function add() {
          count++;
        }, function get() { return count; }];
      }
      const [add, get] = counter(), [other] = counter();
      add();`);
    expect(
      boxesAt(timeline, 4)
        .filter((box) => box.includes('count'))
        .sort(),
    ).toEqual([
      'add: shares count with function add',
      'function add 2: count=0',
      'function add: count=0',
      'function get: shares count with function add',
    ]);
  });

  test.each([
    ['a loop', 'for (let n of [0, 0]) all.push(() => n, () => n);'],
    ['a block', 'for (const _ of [0, 0]) { let n = 0; all.push(() => n, () => n); }'],
    [
      'a catch',
      'for (const _ of [0, 0]) try { throw 0; } catch (n) { all.push(() => n, () => n); }',
    ],
    [
      'a switch',
      'for (const k of [0, 0]) switch (k) { case 0: let n = 0; all.push(() => n, () => n); }',
    ],
    ['an arrow', '[0, 0].forEach((n) => all.push(() => n, () => n));'],
  ])('is a new one each time that %s is entered', async (_, code) => {
    const timeline = await record(`const all = [];\n${code}\nall;`);
    expect(boxesAt(timeline, 3).slice(2).join('; ')).toMatch(
      /^(function \d): n=0; function \d: shares n with \1; (function \d): n=0; function \d: shares n with \2$/,
    );
  });
});

describe.concurrent('the platform’s objects', () => {
  test('an emitter has its listeners, and they have what they hold', async () => {
    const timeline = await record(`import { EventEmitter } from 'node:events';
      const door = new EventEmitter();
      class Porch { rings = 0; constructor() { door.on('ring', () => this.rings++); } }
      class Bell extends EventEmitter { loud = true; }
      new Porch(); new Porch();
      const bell = new Bell().once('stop', function hush() {});
      door.removeAllListeners();
      door;`);
    expect(boxesAt(timeline, 7)).toEqual(
      expect.arrayContaining([
        'EventEmitter 1: on ring=function 1, on ring=function 2',
        'function 1: this=Porch 1',
        'Porch 2: rings=0',
        'Bell 1: loud=true, once stop=function hush',
      ]),
    );
    expect(boxesAt(timeline, 8).join()).not.toContain('Porch');
  });

  test('a subject has its subscribers, through a pipe too, and stays once they have gone', async () => {
    const timeline = await record(`import { Subject, map } from 'rxjs';
      const prices = new Subject();
      const plain = prices.subscribe(function show() {});
      prices.pipe(map((price) => price)).subscribe({ next: function chart() {} });
      plain.unsubscribe();
      prices.complete();
      prices;`);
    expect([5, 6, 7].map((line) => boxesAt(timeline, line)[1])).toEqual([
      'Subject 1: subscriber=function show, subscriber=function chart',
      'Subject 1: subscriber=function chart',
      'Subject 1: ',
    ]);
  });

  test('others show only the reader’s things, and need no box without any', async () => {
    const timeline = await record(`import { PassThrough } from 'node:stream';
      class Job { stop() {} }
      const [job, idle, controller] = [new Job(), new AbortController(), new AbortController()];
      controller.signal.addEventListener('abort', job.stop.bind(job));
      const pipe = new PassThrough().on('data', function show() {});
      const stack = new DisposableStack(); stack.defer(function close() {});
      const registry = new FinalizationRegistry(() => {}); registry.register(pipe, job);
      job;`);
    expect(boxesAt(timeline, 8).slice(1)).toEqual([
      'Job 1: ',
      'AbortController 1: signal=AbortSignal 1',
      'AbortSignal 1: on abort=function bound stop',
      'function bound stop: this=Job 1, calls=function stop',
      'PassThrough 1: on data=function show',
      'DisposableStack 1: defer=function close',
      'FinalizationRegistry 1: held value=Job 1',
    ]);
  });

  test('a library’s function has a name that the reader knows, or none', async () => {
    const timeline = await record(`import express from 'express';
      const app = express(), f = () => {}, max = Math.max;
      app.use((req, res, next) => {
        next();
      });
      app({ url: '/', method: 'GET', headers: {} }, { setHeader() {} }, f);`);
    const boxes = boxesAt(timeline, 4).join('\n');
    expect(boxes).toMatch(/ next=function( next)?$/m);
    expect(boxes).toContain('app=function app, f=function f, max=function max');
  });
});

describe.concurrent('code that TypeScript generates', () => {
  test('an enum and a namespace are stepped as they were written', async () => {
    const timeline = await record(`enum Size {
        Small,
        Large,
      }
      export namespace Shop {
        export const tax = 2;
        export function price() { return tax; }
      }
      (function (Own) { Own.a = 1; })(Size || {});`);
    expect(storyOf(timeline).slice(0, 7)).toEqual([
      '1 main.ts',
      '2 enum Size',
      '3 enum Size',
      '5 main.ts',
      '6 namespace Shop',
      '9 main.ts',
      '9 the function on line 9',
    ]);
    expect(boxesAt(timeline, 2)).toContain('body of enum Size: Size=enum Size');
    expect(boxesAt(timeline, 9).slice(1)).toEqual([
      "enum Size: 0='Small', 1='Large', Small=0, Large=1",
      'namespace Shop: tax=2, price=function price',
    ]);
  });

  test('a top-level using, and what follows it, has no value before its line', async () => {
    const timeline = await record(`// TypeScript declares them all with var.
      let unset;
      const peek = (open) =>
        open && [file, size, unset];
      peek(false);
      using file = null;
      const size = undefined;
      peek(true);`);
    expect(boxesAt(timeline, 5)[0]).not.toMatch(/file|size/);
    expect(boxesAt(timeline, '4:1')[0]).toContain(
      'file=not yet initialized, size=not yet initialized',
    );
    expect(boxesAt(timeline, '4:2')[0]).toMatch(/unset=undefined.*file=null, size=undefined$/);
  });

  test('the same holds for a pattern and a list of names, but not for var', async () => {
    const timeline = await record(`const peek = (open) =>
        open && [width, $top, rest, second, loose, late];
      peek(false);
      using file = null;
      const {
        width,
        corner: [$top, ...rest],
      } = { corner: [] };
      let first = 1, second = undefined;
      var [loose] = [], late;
      late = first;
      peek(true);`);
    const early = (place) => boxesAt(timeline, place)[0].match(/[\w$]+(?==not yet initialized)/g);
    expect(early('2:1').sort()).toEqual(['$top', 'rest', 'second', 'width']);
    expect(early('2:2')).toBeNull();
  });

  test('decorators and await using show no name or line of its making', async () => {
    const program = `const tag = (value) => value;
      @tag class Door {
        @tag accessor open = false;
        @tag #lock() { return 1; }
        constructor() { this.#lock(); }
      }
      async function visit() {
        const door = new Door();
        await using key = { async [Symbol.asyncDispose]() {} };
        door.open;
      }
      await visit();`;
    const events = await traceOnNode(program, 'steps', COUNT_FRAMES);
    const timeline = new Timeline(events);
    expect(storyOf(timeline)).toEqual(
      expect.arrayContaining([
        '3 decorators of Door',
        '4 #lock',
        '9 visit: `visit` pauses at this `await`',
      ]),
    );
    expect(boxesAt(timeline, 10)).toContain('Door 1: open=false');
    const words = timeline.steps.flatMap((step) => [step.stack, step.waiting, boxesOf(step)]);
    expect(words.join()).not.toMatch(/on line 2|_\w|static part/);
    expect(wrongDepths(events)).toEqual([]);
  });
});

test('Over stays in its call across an await, and Out leaves a call that has gone on', async () => {
  const timeline = await record(`async function load() {
      await null;
      console.log('a');
      console.log('b');
    }
    await load();
    console.log('end');`);
  const lineAfter = (move, line) =>
    timeline.steps[timeline[move](timeline.find(`main.ts:${line}`))];
  expect(lineAfter('over', 6)).toBe(timeline.steps[timeline.find('main.ts:7')]);
  expect(lineAfter('over', 2)).toBe(timeline.steps[timeline.find('main.ts:3')]);
  expect(lineAfter('out', 3).note).toBe('`main.ts` goes on from here');
});

test('for await pauses at its own line on every turn', async () => {
  const timeline = await record(`const numbers = [1, 2];
    for await (const number of numbers) {
      console.log(number);
    }`);
  const pauses = timeline.steps.filter(({ isPause }) => isPause);
  expect(storyOf({ steps: pauses })).toEqual(
    Array(3).fill('2 main.ts: `main.ts` pauses at this `await`'),
  );
  expect(pauses[2].waiting).toEqual(['`main.ts` awaits `numbers`, at main.ts:2']);
});
