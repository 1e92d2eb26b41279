import { expect, test } from 'vitest';
import { labPackageNames, withLabPackages } from '../../../src/authoring/programs/lab-packages.ts';
import { USUAL_ENVIRONMENT } from '../../../src/environment/usual.ts';
import { compileWithKits } from '../../../src/kits/compile.ts';
import { builtinsLackedBy } from '../../../src/runtime/program.ts';
import { compileTraced } from '../../../src/tracing/compile-traced.ts';

const NODE_GLOBALS = 'environment:node-globals';

function environmentOf(program, entry = 'main.ts') {
  const files = typeof program === 'string' ? { 'main.ts': program } : program;
  const { modules, problems } = compileWithKits(files, labPackageNames());
  expect(problems).toEqual([]);
  return modules[entry].environment;
}

test('a program that uses nothing has the environment that spare workers install', () => {
  // As text, since that is how the runtime compares them.
  expect(JSON.stringify(environmentOf(''))).toBe(JSON.stringify(USUAL_ENVIRONMENT));
});

test.each([
  "console.log('end of the process', 'process.env', `global.x`, /setImmediate/);",
  "// process.nextTick(); import 'node:events'; timer.unref()",
  "console.log('globalThis.close', 'kept = map.keys()', \"import('node:util')\");",
  'const process = { env: 1 }; process.env; function f(global) { return global.x; }',
  'class Queue { process() {} global = 1 } new Queue().process(); ({ process: 1 });',
  'let timer: NodeJS.Timeout; type Env = typeof process.env; declare global { var a: 1 }',
  "import type { EventEmitter } from 'node:events'; let emitter: EventEmitter;",
  'await new Promise((done) => setTimeout(done, 1)); using file = { [Symbol.dispose]() {} };',
  'setTimeout(() => counter.unref()); socket.close();',
  'const timer = setTimeout(() => {}); clearTimeout(timer);',
  'for (const key of map.keys()) console.log([...map.values()]);',
])('%s changes nothing', (source) => {
  expect(environmentOf(source)).toEqual(environmentOf(''));
});

test.each([
  'process.env.PORT;',
  'typeof process;',
  'declare const process: any; process.pid;',
  'console.log(`${process.pid}`);',
  'globalThis.process;',
  "(globalThis as any)['process'];",
  "'process' in globalThis;",
  'const { process } = globalThis;',
  'const scope = globalThis as any; scope.process.pid;',
  'global.count = 1;',
  'setImmediate(() => {});',
  "import 'events';",
  "await import('node:util');",
  'setTimeout(() => {}).unref();',
  'const timers = [globalThis.setInterval(() => {})]; timers[0].close();',
  'const start = () => setTimeout(() => {}); start().refresh();',
  'using timer = setInterval(() => {});',
  'new DisposableStack().use(setTimeout(() => {}));',
])("%s brings Node's globals, straight after the formatter", (source) => {
  expect(environmentOf(source).parts).toEqual(
    USUAL_ENVIRONMENT.parts.toSpliced(1, 0, NODE_GLOBALS),
  );
});

test.each([
  ['', false],
  ["import './other.ts';", true],
  ["await import('./other.ts');", true],
  ['await import(`./${name}.ts`);', true],
])('whether another file counts when main.ts is %j: %s', (main, counts) => {
  const { parts } = environmentOf({ 'main.ts': main, 'other.ts': 'process.pid;' });
  expect(parts.includes(NODE_GLOBALS)).toBe(counts);
});

test("the check has the program's environment and its own, and adds nothing to the program's", () => {
  const inCheck = { 'main.ts': '', 'check.ts': 'process.pid; globalThis.close;' };
  expect(environmentOf(inCheck)).toEqual(environmentOf(''));
  expect(environmentOf(inCheck, 'check.ts').parts).toContain(NODE_GLOBALS);
  const inProgram = { 'main.ts': 'process.pid;', 'check.ts': '' };
  expect(environmentOf(inProgram, 'check.ts')).toEqual(environmentOf(inProgram));
});

test.each([
  'const timer = setTimeout(() => {}); console.log(map.keys());',
  "import crypto from 'node:crypto'; crypto.randomUUID(); globalThis.close;",
])('a traced run of %s has the same environment, and then its tracer', (source) => {
  const plain = environmentOf(source);
  const { modules } = compileTraced('steps', { 'main.ts': source }, []);
  const parts = [...plain.parts, 'tracing:steps'];
  expect(modules['main.ts'].environment).toEqual({ ...plain, parts });
});

test.each([
  ["import { randomUUID } from 'crypto'; randomUUID();", true],
  ["import crypto from 'node:crypto'; crypto.randomUUID();", true],
  ["import { createHash } from 'node:crypto'; createHash('md5');", true],
  ["import { createSign } from 'node:crypto'; createSign('md5');", false],
  ["import * as crypto from 'crypto'; crypto.randomUUID(); crypto.scrypt();", false],
  ["await import('node:crypto');", false],
  ["export { randomUUID as newId } from 'node:crypto';", true],
  ["export { createSign } from 'node:crypto';", false],
  ["export * from 'node:crypto';", false],
])('whether %j can do without real Node: %s', (source, isGiven) => {
  expect(environmentOf(source).standIns.includes('node:crypto')).toBe(isGiven);
});

test('only the modules of Node that a run can reach are missed', () => {
  const lackedBy = (main) => {
    const files = { 'main.ts': main, 'other.ts': "import 'node:fs'; import 'node:events';" };
    return builtinsLackedBy(withLabPackages(compileWithKits(files, []).modules));
  };
  expect([lackedBy(''), lackedBy("import './other.ts';")]).toEqual([[], ['node:fs']]);
});

test.each([
  ["import 'node:async_hooks';", true],
  ["await import('async_hooks');", true],
  ["import Koa from 'koa'; new Koa({ asyncLocalStorage: true }).currentContext;", true],
  ["import type { AsyncLocalStorage } from 'node:async_hooks'; await 1;", false],
  ["import 'express'; import 'koa'; import 'node:events';", false],
])('whether the code of %j is rewritten to carry the async context: %s', (source, isRewritten) => {
  const { parts, rewriter } = environmentOf(source);
  expect([parts.includes('environment:async-context'), !!rewriter]).toEqual([
    isRewritten,
    isRewritten,
  ]);
});

test.each([
  ['console.log(1);', []],
  ["import { randomUUID } from 'node:crypto'; randomUUID();", []],
  ['new Headers();', ['environment:fetch-classes']],
  ['Buffer.alloc(1);', ['node:buffer']],
  ["import 'node:stream';", ['node:buffer', 'node:stream']],
])('of what servers need, %j downloads only %j', (source, expected) => {
  const { parts, standIns } = environmentOf(source);
  const ofServers = /fetch-classes|buffer|hashes|stream|net|http/;
  expect([...parts, ...standIns].filter((id) => ofServers.test(id))).toEqual(expected);
});
