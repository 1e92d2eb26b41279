import { expect, test } from 'vitest';
import { choicesOf, openingChoice } from '../../../src/kits/mvc/picture/choices.ts';
import { runOnNode } from '../../support/run-on-node.ts';

const main = `import { createApp, int } from 'lab/mvc';
  export const app = createApp();
  app.mapGet('/{n}', (n) => { if (n === 2) throw new Error('two'); return n; }, int('n'));
  for (let n = 1; n <= 25; n++) await app.send('/' + n);`;

test("without a check, the picture opens on the program's request that threw", async () => {
  const { events } = await runOnNode(main);
  const choices = choicesOf({ events, checkEvents: [] });
  expect(choices).toHaveLength(20);
  expect(openingChoice(choices).journey.label).toBe('GET /2');
});

test('each failed check adds the request that it names, or else its last', async () => {
  const choices = choicesOf(
    await runOnNode({
      'main.ts': main,
      'check.ts': `import { check, expect } from 'lab/check';
        import { app } from './main.ts';
        const send = (...lines) => Promise.all(lines.map((line) => app.send(line)));
        check('passes', () => send('/30'));
        check('names', async () => expect(await send('/31', '/32'), 'GET /31').toBe(0));
        check('sends nothing', () => expect(1).toBe(0));
        check('names none', async () => expect(await send('/33', '/34')).toBe(0));`,
    }),
  );
  expect(choices.slice(20).map(({ check, journey }) => [check.number, journey.label])).toEqual([
    [2, 'GET /31'],
    [4, 'GET /34'],
  ]);
  expect(openingChoice(choices)).toBe(choices[20]);
});
