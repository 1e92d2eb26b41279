import { expect, test } from 'vitest';
import { tracesOf } from '../../../src/runtime/events.ts';
import { openingBuild, scenesOf } from '../../../src/kits/construction/picture/story.ts';
import { runOnNode } from '../../support/run-on-node.ts';

async function tracesFrom(program) {
  return tracesOf((await runOnNode(program)).events, 'construction');
}

function tell(build) {
  return scenesOf(build).map(({ step, mark, words }) => {
    const { className, part } = build.phases[step.phase];
    const line = step.at ? `:${step.at.line}` : '';
    return `${className} ${part}${line} ${mark ? `[${mark}] ` : ''}${words.join('')}`;
  });
}

test('the four phases, an override and an overwritten field, across files', async () => {
  const [build] = await tracesFrom({
    'base.ts': `export class Base {
      size = 1;
      constructor() {
        this.size = 2;
        this.show();
      }
    }`,
    'main.ts': `import { Base } from './base.ts';
    class Box extends Base {
      size = 3;
      #lid = 'shut';
      constructor(public label: string) { super(); }
      show() { return this.label; }
    }
    new Box('tea'); // Drawn because its base class is named.
    // @picture Base`,
  });
  expect(tell(build)).toEqual([
    'Base fields new Box creates the object.',
    'Base fields:2 The field size is defined as 1.',
    'Base constructor:4 size becomes 2.',
    'Base constructor:5 [seen] The Base constructor calls Box.show, in a subclass whose turn has not come.',
    "Base constructor:6 [seen] Box.show reads label, which does not exist yet. In the end it is 'tea'.",
    'Box fields:5 The field label is defined as undefined.',
    'Box fields:3 [replaced] The field size is defined again, as 3. It held 2.',
    "Box fields:4 The field #lid is defined as 'shut'.",
    "Box constructor:5 label becomes 'tea'.",
    'Box constructor new returns the finished object.',
  ]);
});

test('outside code, and a throw', async () => {
  const [build, ...others] = await tracesFrom(`// @picture Seat
    function peek(seat) { if (seat.row > 9 && seat.never) return; }
    class Seat {
      row = 4;
      constructor() {
        peek(this);
        throw new RangeError('taken');
      }
    }
    new Seat();`);
  expect(others).toEqual([]);
  expect(tell(build).slice(2)).toEqual([
    'Seat constructor:6 [escaped] The Seat constructor hands this to peek.',
    'Seat constructor:2 [seen] peek reads row and gets 4.',
    'Seat constructor:7 [threw] Construction ends here, with RangeError: taken',
  ]);
});

test('static fields', async () => {
  const [build] = await tracesFrom(`// @picture static Tax
    class Tax {
      static early = Tax.rate;
      static { this.rate = 5; }
    }`);
  expect(tell(build).slice(1)).toEqual([
    'Tax statics:3 [seen] The initializer of early reads rate, which does not exist yet. In the end it is 5.',
    'Tax statics:3 The field early is defined as undefined.',
    'Tax statics:4 rate becomes 5.',
    'Tax statics The class is ready.',
  ]);
});

test('a mistaken comment is explained, and the program still runs', async () => {
  const { events, output } = await runOnNode('// @picture\n// @picture Tikcet\nconsole.log(1);');
  expect(output).toBe('1');
  expect(tracesOf(events, 'construction')).toEqual([
    { note: 'main.ts:1: name the class to draw, as in "// @picture Invoice".' },
    { note: 'main.ts:2: there is no class named "Tikcet" to draw.' },
  ]);
});

test('objects and steps are limited, and the ending is kept', async () => {
  const traces = await tracesFrom(`// @picture Counter
    class Counter { n = 0; constructor() { while (this.n < 500) this.n++; } }
    for (let count = 0; count < 100; count++) new Counter();`);
  expect(traces).toHaveLength(13);
  expect(traces.at(-1)).toEqual({ note: 'Only the first 12 objects are drawn.' });
  expect(traces[0].steps).toHaveLength(40);
  expect(traces[0].stepsLeftOut).toBeGreaterThan(0);
  expect(traces[0].steps.at(-1)).toMatchObject({ type: 'finished', fields: [['n', '500']] });
});

test('the picture opens on the object that was seen unfinished, not on a harmless escape', async () => {
  const builds = await tracesFrom(`const all = [];
    function enrol(pupil, peek) { all.push(pupil); if (peek) console.log(pupil.name); }
    // @picture Pupil
    class Pupil {
      name;
      constructor(peek) { enrol(this, peek); this.name = 'Ada'; }
    }
    new Pupil(false);
    new Pupil(true);`);
  expect(builds).toHaveLength(2);
  expect(openingBuild(builds)).toBe(builds[1]);
});
