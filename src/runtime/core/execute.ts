import { HOST_KEY, type Host } from '../host.ts';
import type { RunEvent } from '../events.ts';
import { builtinsOf, gatherModules, type Modules, type Program } from '../program.ts';
import { asModule, loadModules } from './load-modules.ts';
import { createConsole } from './console.ts';
import { installDisposal } from './disposal.ts';
import { Loader } from './loader.ts';
import { OutputBudget } from './output-budget.ts';
import { patch } from './patch.ts';
import { NEEDS_FORMATTER, plainFormatter } from './plain-formatter.ts';
import type { Platform } from './platform.ts';
import { REALM_KEY, type Realm } from './realm.ts';
import { StackTraces } from './stack-traces.ts';
import { hostThreads } from './threads.ts';

const NEVER_FINISHED =
  'The program never reached its end: a top-level await is waiting for a promise that nothing can settle.';

/**
 * Runs a program in this realm, which it takes over, until nothing is left to do. A thread
 * begins its work in `onEntryLoaded`.
 */
export async function execute(
  program: Program,
  platform: Platform,
  onEntryLoaded?: (exports: object) => void,
): Promise<void> {
  const run = await install(program, platform, onEntryLoaded);
  await run(program);
}

/**
 * The first half of `execute`: loads these modules, and installs their environment. What it returns
 * runs one program, which must have that environment, and may have further modules.
 */
export async function install(
  program: Program,
  platform: Platform,
  onEntryLoaded?: (exports: object) => void,
): Promise<(program: Program) => Promise<void>> {
  const modules = await loadModules(await rewritten(program, platform), platform);
  const loader = new Loader(modules);
  const stacks = new StackTraces();
  stacks.add(modules);
  const output = new OutputBudget(platform.send);
  const consoleListeners = new Set<(text: string) => void>();
  const idleListeners = new Set<() => void>();

  const realm: Realm = {
    program,
    platform,
    isThread: !!onEntryLoaded,
    ...plainFormatter(() => host.inconclusive(NEEDS_FORMATTER)),
    render: (make) => realm.compose(make),
    compose: (make) => realm.deliver(make()),
    deliver(event) {
      output.emit(event);
      if (event.type === 'console') for (const listener of consoleListeners) listener(event.text);
    },
    uncaught(error, kind) {
      const prefix = kind === 'rejection' ? 'Uncaught (in promise)' : 'Uncaught';
      realm.render(() => ({
        type: 'uncaught',
        text: `${prefix} ${describeThrown(error, stacks, realm)}`,
      }));
    },
  };
  const publish = (event: RunEvent): void => realm.render(() => event);

  const host: Host = {
    trace: (channel, data) => publish({ type: 'trace', channel, data }),
    report: (expectation) => publish({ type: 'expectation', ...expectation }),
    inconclusive: (text) => publish({ type: 'notice', text, inconclusive: true }),
    patch,
    callerLine: () => stacks.callerLine(),
    inspect: (value) => realm.inspect(value, { breakLength: Infinity }),
    onConsole: (listener) => subscribe(consoleListeners, listener),
    onIdle: (listener) => subscribe(idleListeners, listener),
    forgetModules: () => loader.forgetProgram(),
    isImported: (file) => loader.has(file),
    threads: hostThreads(realm, loader, publish),
  };
  Object.defineProperties(globalThis, {
    [HOST_KEY]: { value: host },
    [REALM_KEY]: { value: realm },
  });

  installDisposal();
  stacks.install();
  Object.assign(
    console,
    createConsole(realm, (level, format) => {
      if (output.full && consoleListeners.size === 0) return;
      realm.render(() => ({ type: 'console', level, text: format() }));
    }),
  );

  const reportUncaught: Realm['uncaught'] = (...failure) => realm.uncaught(...failure);
  platform.onUncaught(reportUncaught);
  const { parts = [], standIns = [] } = program.environment ?? {};
  for (const id of parts) await loader.import(id);
  for (const id of platform.builtin ? builtinsOf(program.modules) : standIns) {
    const builtin = platform.builtin
      ? platform.builtin(id)
      : Reflect.get(await loader.import(id), 'default');
    if (builtin) loader.replace(asModule(id, builtin));
  }

  return async (whole) => {
    realm.program = whole;
    const further = Object.entries(whole.modules).filter(([id]) => !program.modules[id]);
    const loaded = await loadModules(Object.fromEntries(further), platform);
    for (const module of loaded) loader.replace(module);
    stacks.add(loaded);

    platform.onStart?.();
    let reachedEnd = false;
    void loader
      .import(whole.entry)
      .then(onEntryLoaded)
      .catch(reportUncaught)
      .finally(() => (reachedEnd = true));

    for (;;) {
      await platform.idle();
      const innermost = [...idleListeners].at(-1);
      if (!innermost) break;
      idleListeners.delete(innermost);
      innermost();
    }
    if (!reachedEnd) output.emit({ type: 'notice', text: NEVER_FINISHED });
  };
}

/** Node needs no rewriter, since it has all that one would make up for. */
async function rewritten({ modules, environment }: Program, platform: Platform): Promise<Modules> {
  const id = environment?.rewriter;
  if (!id || !platform.work) return modules;
  const own = gatherModules([id], (each) => modules[each]);
  const rewriter = await new Loader(await loadModules(own, platform)).import(id);
  return Reflect.get(rewriter, 'default')(modules);
}

function subscribe<Listener>(listeners: Set<Listener>, listener: Listener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function describeThrown(thrown: unknown, stacks: StackTraces, { inspect, program }: Realm): string {
  if (!(thrown instanceof Error)) {
    return `${inspect(thrown)}\n    (only an Error object records the line it came from)`;
  }
  // `inspect` adds the cause and own properties, but brackets or misreads a trace it does not know.
  const stack = stacks.of(thrown);
  // Even a plain sample may throw in another engine, as when `collect()` gives up.
  if (!program.environment) return stack;
  const isKnown = stack === thrown.stack && stack.includes('\n    at ');
  return isKnown || 'errors' in thrown || 'cause' in thrown ? inspect(thrown) : stack;
}
