import { createContext, runInContext } from 'node:vm';
import { buildSync } from 'esbuild';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { removeNativeDisposal } from '../support/without-disposal.ts';

const [{ text: install }] = buildSync({
  stdin: {
    contents: `import { installDisposal } from './src/runtime/core/disposal.ts'; installDisposal();`,
    resolveDir: '.',
  },
  bundle: true,
  minify: true,
  write: false,
}).outputFiles;

/** Sent to another realm as text. Applies each step to a stack, and tells all that happened. */
async function play(kind, steps) {
  const log = [];
  const show = (error) =>
    error instanceof SuppressedError
      ? `${error.name}(${show(error.error)}, ${show(error.suppressed)})`
      : (error.name ?? error);
  const first = new globalThis[kind]();
  let stack = first;
  for (const [index, [step, throws]] of [...steps, ['dispose']].entries()) {
    function release(...values) {
      log.push([index, this?.id, values]);
      if (throws) throw index;
    }
    const actions = {
      use: () => stack.use({ id: index, [Symbol.dispose]: release }).id,
      useAsync: () => stack.use({ id: index, [Symbol.asyncDispose]: release }).id,
      useNull: () => stack.use(null),
      useJunk: () => stack.use({}),
      adopt: () => stack.adopt(index, release),
      defer: () => stack.defer(release),
      deferJunk: () => stack.defer(7),
      move: () => void (stack = stack.move()),
      dispose: () => (stack.dispose ?? stack.disposeAsync).call(stack),
      leaveBlock: () => (stack[Symbol.dispose] ?? stack[Symbol.asyncDispose]).call(stack),
    };
    try {
      log.push([await actions[step](), stack.disposed, first.disposed]);
    } catch (error) {
      log.push(['threw', show(error), stack.disposed]);
    }
  }
  return JSON.stringify([stack.constructor.name, log]);
}

test.each(['DisposableStack', 'AsyncDisposableStack'])(
  'with the natives removed, %s does as the native one does',
  async (kind) => {
    const native = runInContext(`(${play})`, createContext());
    const added = runInContext(`${removeNativeDisposal};${install};(${play})`, createContext());
    const names = 'use useAsync useNull useJunk adopt defer deferJunk move dispose leaveBlock';
    const steps = fc.array(fc.tuple(fc.constantFrom(...names.split(' ')), fc.boolean()));
    await fc.assert(
      fc.asyncProperty(steps, async (chosen) => {
        expect(await added(kind, chosen)).toBe(await native(kind, chosen));
      }),
      { seed: 1, numRuns: 300 },
    );
  },
);

test('an engine that has them keeps its own', () => {
  const realm = createContext();
  const read = '[Symbol.dispose, DisposableStack, AsyncDisposableStack, SuppressedError]';
  const before = runInContext(read, realm);
  expect(runInContext(`${install};${read}`, realm)).toEqual(before);
});
