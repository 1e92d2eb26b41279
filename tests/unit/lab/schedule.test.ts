import { inspect } from 'node:util';
import * as fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { patch } from '../../../src/runtime/core/patch.ts';
import { HOST_KEY } from '../../../src/runtime/host.ts';
import {
  always,
  atEnd,
  explore,
  Lock,
  pause,
  task,
  watch,
} from '../../../src/kits/schedule/lab/index.ts';

let traces;
let log;

beforeEach(() => {
  traces = [];
  log = vi.spyOn(console, 'log').mockImplementation(() => {});
  globalThis[HOST_KEY] = {
    inspect,
    patch,
    trace: (_channel, data) => traces.push(JSON.parse(JSON.stringify(data))),
    callerLine: () => undefined,
    forgetModules() {},
  };
});
afterEach(() => log.mockRestore());

const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1));

/** Independent tasks with the given numbers of steps. Each finished order is added to `seen`. */
const independent =
  (steps, seen = new Set()) =>
  () => {
    let order = '';
    steps.forEach((count, name) =>
      task(`T${name}`, async () => {
        order += name;
        for (let step = 1; step < count; step++) {
          await pause();
          order += name;
        }
      }),
    );
    atEnd('is recorded', () => Boolean(seen.add(order)));
  };

const voting = (guard) => () => {
  let votes = 0;
  const vote = async () => {
    const seen = votes;
    await pause('write');
    votes = seen + 1;
  };
  task('Ada', () => guard(vote));
  task('Bob', () => guard(vote));
  watch(() => ({ votes }));
  atEnd('both votes count', () => votes === 2);
};

describe('the search', () => {
  test('tries (a + b + …)! / (a! b! …) distinct orders of independent tasks', async () => {
    const sizes = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 1, maxLength: 3 });
    const property = fc.property(sizes, async (steps) => {
      const total = steps.reduce((sum, count) => sum + count);
      const expected = steps.reduce((left, count) => left / factorial(count), factorial(total));
      const seen = new Set();
      const result = await explore(independent(steps, seen), { quiet: true });
      expect(result).toMatchObject({ verdict: 'pass', orders: expected });
      expect(seen.size).toBe(expected);
    });
    await fc.assert(property, { seed: 5, numRuns: 15, examples: [[[3, 3, 3]], [[5, 5]]] });
  });

  test('tells a lost update step by step, but does not print the steps', async () => {
    const { summary } = await explore(voting((vote) => vote()));
    expect(log.mock.calls).toEqual([['4 of 6 orders fail.\nBroken rule: both votes count']]);
    expect(summary).toBe(
      [
        '4 of 6 orders fail. The shortest:',
        '  1. Ada: start',
        '  2. Bob: start',
        '  3. Ada: write → votes = 1',
        '  4. Bob: write',
        'Broken rule: both votes count',
      ].join('\n'),
    );
  });

  test('reports the shortest failure, not the first', async () => {
    const { failure } = await explore(() => {
      let ticks = 0;
      task('Slow', async () => {
        for (let step = 0; step < 3; step++) await pause();
      });
      task('Fast', async () => {
        await pause();
        ticks++;
      });
      always('no ticks', () => ticks === 0);
    });
    expect(failure.order).toEqual(['Fast', 'Fast']);
  });

  test('fails an order in which a task throws', async () => {
    const { failure, orders, failing } = await explore(() => {
      let ready = false;
      task('Writer', () => (ready = true));
      task('Reader', () => {
        if (!ready) throw new TypeError('not ready');
      });
    });
    expect([orders, failing]).toEqual([2, 1]);
    expect(failure.reason).toBe('Reader threw TypeError: not ready');
    const crash = traces[0].nodes.find(({ moment }) => moment.ending?.kind === 'bug');
    expect(crash.moment.waits).toEqual([]);
  });

  test('keeps what tasks print for the step that printed it', async () => {
    const { failure } = await explore(
      () => {
        task('Ada', () => console.log('opened', { id: 1 }));
        atEnd('never', () => false);
      },
      { quiet: true },
    );
    expect(failure.steps).toEqual(['Ada: start → prints "opened { id: 1 }"']);
    expect([log.mock.calls, traces]).toEqual([[], []]);
  });
});

describe('bounds', () => {
  test('one order short of all of them is not a pass', async () => {
    expect(await explore(independent([3, 3]), { maxOrders: 19 })).toMatchObject({
      verdict: 'inconclusive',
      summary:
        'Not proved: none of the 19 orders tried failed, and the search hit its bound of 19 orders.',
    });
    const exact = await explore(independent([3, 3]), { maxOrders: 20, maxSteps: 6 });
    expect(exact.summary).toBe('All 20 orders pass.');
  });

  test('a polling loop hits the step bound', async () => {
    const result = await explore(
      () => {
        let ready = false;
        task('Poller', async () => {
          while (!ready) await pause();
        });
        task('Setter', () => (ready = true));
      },
      { maxSteps: 10 },
    );
    expect(result.verdict).toBe('inconclusive');
    expect(result.summary).toContain('bound of 10 steps');
  });

  test('a failure found before the bound still fails', async () => {
    const unguarded = voting((vote) => vote());
    const result = await explore(unguarded, { maxOrders: 2 });
    expect(result.verdict).toBe('fail');
    expect(result.summary).toContain('bound of 2 orders. The shortest found:');
  });
});

describe('locks', () => {
  test('a shared lock passes; a lock per call does not', async () => {
    const lock = new Lock();
    expect((await explore(voting((vote) => lock.run(vote)))).verdict).toBe('pass');
    expect((await explore(voting((vote) => new Lock().run(vote)))).verdict).toBe('fail');
  });

  test('two locks taken in opposite orders deadlock', async () => {
    const [left, right] = [new Lock('left'), new Lock('right')];
    const { failure } = await explore(() => {
      task('Ada', () => left.run(() => right.run(() => {})));
      task('Bob', () => right.run(() => left.run(() => {})));
    });
    expect(failure.reason).toBe(
      'Deadlock: Ada waits for right, held by Bob; Bob waits for left, held by Ada',
    );
    expect(failure.order).toHaveLength(4);
  });

  test('tryAcquire turns away only an overlapping task', async () => {
    const outcomes = new Set();
    await explore(() => {
      const lock = new Lock();
      const tick = async () => {
        if (!lock.tryAcquire()) return 'skipped';
        await pause();
        lock.release();
        return 'ran';
      };
      const [a, b] = [task('A', tick), task('B', tick)];
      atEnd('is recorded', () => Boolean(outcomes.add(`${a.result} ${b.result}`)));
    });
    expect([...outcomes].sort()).toEqual(['ran ran', 'ran skipped', 'skipped ran']);
  });

  test('pause and Lock work outside the explorer', async () => {
    const lock = new Lock();
    const events = [];
    const visit = (name) =>
      lock.run(async () => {
        events.push(`${name} in`);
        await pause();
        events.push(`${name} out`);
      });
    await Promise.all([visit('a'), visit('b')]);
    expect(events).toEqual(['a in', 'a out', 'b in', 'b out']);
    expect(() => lock.release()).toThrow('nobody holds it');
  });
});

describe('ordinary promises', () => {
  test('tasks woken by one cached promise each keep their own lane', async () => {
    const result = await explore(() => {
      let cached;
      const get = async () => (cached ??= pause('connect').then(() => ({})));
      const use = (name) => async () => {
        const connection = await get();
        await pause(`query by ${name}`);
        return connection;
      };
      const [ada, bob] = [task('Ada', use('Ada')), task('Bob', use('Bob'))];
      atEnd('one connection', () => ada.result === bob.result);
    });
    expect(result.verdict).toBe('pass');
    const moments = traces[0].nodes.map(({ moment }) => moment);
    const queries = moments
      .flatMap(({ moves }) => moves)
      .filter(({ label }) => label?.startsWith('query'))
      .map(({ task, label }) => `${task}: ${label}`);
    expect(new Set(queries)).toEqual(new Set(['Ada: query by Ada', 'Bob: query by Bob']));
    expect(moments.flatMap(({ waits }) => waits)).toContainEqual({
      task: 'Bob',
      kind: 'promise',
      on: 'a promise',
    });
  });

  test('a long chain of promise callbacks is one step, in its native order', async () => {
    const chain = async (order) => {
      const count = async (name, awaited) => {
        for (let turn = 0; turn < 500; turn++) order.push(name + (await awaited()));
      };
      await Promise.all([count('a', () => 1), count('b', async () => Promise.resolve(2))]);
      return order.join();
    };
    const native = await chain([]);
    const result = await explore(() => {
      const only = task('Ada', () => chain([]));
      atEnd('same order', () => only.result === native);
    });
    expect(result.summary).toBe('The only order passes.');
  });

  test('a promise that waits for itself is a deadlock', async () => {
    const { failure } = await explore(() => {
      task('Ada', async () => {
        const first = pause().then(async () => await first);
        await first;
      });
    });
    expect(failure.reason).toBe('Deadlock: Ada waits for a promise');
  });

  test('work that the scenario leaves unfinished competes with the tasks', async () => {
    const result = await explore(async () => {
      await pause('awaited, so over before any task');
      let loaded = false;
      pause('load').then(() => (loaded = true));
      const reader = task('Ada', () => loaded);
      atEnd('sees it loaded', () => reader.result);
    });
    expect(result).toMatchObject({ orders: 2, failing: 1, failure: { order: ['Ada', 'setup'] } });
  });
});

describe('refusals', () => {
  let leaked = 0;
  const idle = () => task('Ada', () => {});
  const leaking = () => {
    task('Ada', () => leaked++);
    watch(() => ({ leaked }));
  };
  const realTimer = setTimeout;
  const outside = () => task('Ada', () => new Promise((done) => realTimer(done, 45)));

  test.each([
    [leaking, 'not repeatable. Before any step, the same order gave first "leaked = 0", then'],
    [() => task('Ada', () => new Promise((done) => setTimeout(done))), 'Ada called setTimeout()'],
    [outside, /outside the scenario|not repeatable/],
    [() => {}, 'has no tasks'],
    [() => [idle(), idle()], '"Ada" is taken'],
    [() => task('Ada', Promise.resolve()), 'a name and a function'],
    [() => [idle(), atEnd('async', async () => false)], 'true or false, but returned a promise'],
    [() => [idle(), watch(() => 3)], 'must give an object'],
  ])('scenario %# is refused, and the globals are put back', async (scenario, message) => {
    const before = [setTimeout, console.log];
    await expect(explore(scenario)).rejects.toThrow(message);
    expect([setTimeout, console.log]).toEqual(before);
    expect(Object.getOwnPropertyDescriptor(Promise.prototype, 'constructor').value).toBe(Promise);
  });

  test('a bad bound, a stray task and a second explorer', async () => {
    await expect(explore(idle, { maxOrders: 0 })).rejects.toThrow('maxOrders must be');
    expect(idle).toThrow('belongs in the function given to explore()');
    const first = explore(idle);
    await expect(explore(idle)).rejects.toThrow('already running');
    expect((await first).verdict).toBe('pass');
  });
});

describe('the trace', () => {
  test('holds every order, and shares identical futures', async () => {
    await explore(independent([3, 3, 3]));
    const [{ nodes }] = traces;
    const walk = ({ moment, next }) =>
      moment.ending ? 1 : next.reduce((sum, index) => sum + walk(nodes[index]), 0);
    expect([walk(nodes[0]), nodes[0].orders, nodes.length]).toEqual([1680, 1680, 4 ** 3]);
  });

  test('stays under the output limit, and keeps the shortest failure', async () => {
    const wide = () => {
      let history = '';
      for (const name of 'ABC') {
        task(name, async () => {
          for (let step = 0; step < 2; step++) history += await pause().then(() => name);
        });
      }
      watch(() => ({ history, padding: '.'.repeat(90), more: '.'.repeat(90) }));
      atEnd('not this one', () => history !== 'CCBBAA');
    };
    for (let run = 0; run < 3; run++) await explore(wide);
    expect(JSON.stringify(traces).length).toBeLessThan(750_000);
    const { nodes, shortestFailure } = traces[2];
    expect(nodes.some(({ next }) => next.includes(null))).toBe(true);
    const last = shortestFailure.reduce((node, move) => nodes[node.next[move]], nodes[0]);
    expect(last.moment.ending.reason).toBe('Broken rule: not this one');
  });
});
