// What a program finds around it. Each part is a folder here, which is compiled and fetched apart.
import type { Compilation } from '../compiler/compile.ts';
import { HASHES, withNeeds } from '../compiler/library-needs.ts';
import type { Uses } from '../compiler/uses.ts';
import { CHECK_FILE, ENTRY_FILE, importsOf, reachedFrom } from '../runtime/program.ts';
import { SERVER_STAND_INS } from './server-stand-ins.ts';
import { FORMATTER } from './usual.ts';
import { isHiddenGlobal } from './worker-scope/globals.ts';

/** What the files that a run can reach use, and the modules that they import. */
type Needs = Uses & { imports: string[]; usesContext: boolean };

interface Part {
  id: string;
  /** Every program has a part that lacks this. It is never asked whether the code was edited. */
  isNeeded?(needs: Needs): boolean;
  /** Whether a sample with this recording, as JSON, could tell that the part was left out. */
  isObservable?(needs: Needs, recording: string): boolean;
}

/** In the order in which they run. A tracer comes after them all, and so sees the final globals. */
export const PARTS: readonly Part[] = [
  // `verify` records that a sample is plain, having run it with no environment at all.
  { id: FORMATTER, isObservable: (_needs, recording) => !recording.includes('"plain":true') },
  { id: 'environment:node-globals', isNeeded: needsNodeGlobals },
  {
    // After `node-globals`, which takes the worker's `close` before this hides it.
    id: 'environment:worker-scope',
    isObservable: ({ globals, properties, imports }) =>
      globals.some((name) => isHiddenGlobal(name) || WEB_WORK.test(name)) ||
      properties.some((name) => WEB_WORK.test(name)) ||
      imports.some((id) => /^npm:|^node:(crypto|stream)/.test(id)),
  },
  {
    id: 'environment:inspection',
    isObservable: (needs, recording) =>
      mentions(needs, 'Proxy') || mayDrawTable(needs) || OPAQUE_VALUE.test(recording),
  },
  { id: 'environment:fetch-classes', isNeeded: needsFetchClasses },
  // After `inspection`, whose own use of promises is none of the program's.
  { id: 'environment:async-context', isNeeded: ({ usesContext }) => usesContext },
  {
    id: 'environment:error-hints',
    isObservable: (_needs, recording) => /"level":"uncaught".*"level":"notice"/.test(recording),
  },
];

/** Node's modules that have a stand-in, each the default export of a file in `node/`. */
export const STAND_INS = [
  'node:assert',
  'node:assert/strict',
  'node:async_hooks',
  'node:crypto',
  'node:events',
  'node:process',
  'node:timers',
  'node:timers/promises',
  'node:util',
  ...SERVER_STAND_INS,
];

/** Adds the probes that `environment:async-context` needs, to every module. */
export const CONTEXT_REWRITER = 'environment:context-rewriter';

const NODE_GLOBALS = ['process', 'global', 'setImmediate', 'clearImmediate'];
const WEB_WORK = /^(Request|Response|\w+Stream|BroadcastChannel|stream|navigator|randomUUID)$/;
const HASHING = 'createHash|createHmac|hash|randomBytes|timingSafeEqual';
const USES_HASHES = new RegExp(`^import crypto\\.(${HASHING})$`);
/** Any other use of `node:crypto` needs real Node, which the reader is then offered. */
const BEYOND_WEB_CRYPTO = new RegExp(
  `^import crypto\\.(?!(randomUUID|getRandomValues|webcrypto|${HASHING})$)`,
);
/** How a value prints whose contents a script cannot simply read. */
const OPAQUE_VALUE =
  /\b(Promise|Iterator|Entries|Headers|URL\w*|Request|Response|FormData|Blob|File|Abort\w+|\w*Event|\w+Stream|BroadcastChannel|Text\w+coder)\]? \{/;

function mentions({ globals, members, properties }: Uses, name: string): boolean {
  if (globals.includes(name) || members.includes(`globalThis.${name}`)) return true;
  return members.includes('globalThis.*') && properties.includes(name);
}

function mayDrawTable({ members, properties }: Uses): boolean {
  return properties.includes('table') || members.includes('console.*');
}

/** A library's own import does not count: most only bind callbacks, in case the program has a store. */
function usesContext(ownImports: string[], properties: string[]): boolean {
  const readsKoaContext = properties.some((name) => /^(currentContext|ctxStorage)$/.test(name));
  return (
    ownImports.includes('node:async_hooks') ||
    ownImports.includes('npm:hono/context-storage') ||
    (ownImports.includes('npm:koa') && readsKoaContext)
  );
}

function needsFetchClasses(needs: Needs): boolean {
  return (
    ['Headers', 'Request', 'Response'].some((name) => mentions(needs, name)) ||
    needs.imports.some((id) => /^(npm:hono|node:http$)/.test(id))
  );
}

function needsNodeGlobals(needs: Needs): boolean {
  const mayTreatAsObject =
    needs.properties.some((name) => /^(ref|unref|hasRef|refresh|close|_destroyed)$/.test(name)) ||
    needs.members.includes('Symbol.toPrimitive') ||
    needs.members.includes('Symbol.dispose') ||
    needs.globals.some((name) => name.endsWith('DisposableStack'));
  return (
    NODE_GLOBALS.some((name) => mentions(needs, name)) ||
    needs.imports.some((id) => STAND_INS.includes(id)) ||
    (needs.habits.includes('keeps a timer') && mayTreatAsObject)
  );
}

function needsOf(roots: string[], { modules, uses }: Required<Compilation>): Needs {
  const imports = reachedFrom(roots, (id) => {
    const reachesAny = uses[id]?.habits.includes('computes an import');
    const others = reachesAny ? Object.keys(uses).filter((file) => file !== CHECK_FILE) : [];
    return [...importsOf(modules[id]), ...others];
  });
  const all = <Key extends keyof Uses>(key: Key): Uses[Key] =>
    [...new Set(imports.flatMap((id) => uses[id]?.[key] ?? []))] as Uses[Key];
  const [globals, members, properties] = [all('globals'), all('members'), all('properties')];
  const implied = [
    ...(globals.includes('Buffer') || members.includes('globalThis.Buffer') ? ['node:buffer'] : []),
    ...(members.some((name) => USES_HASHES.test(name)) ? [HASHES] : []),
  ];
  return {
    imports: withNeeds([...imports, ...implied], members),
    usesContext: usesContext(imports, properties),
    globals,
    members,
    properties,
    habits: all('habits'),
  };
}

/**
 * Gives the program and its check each an environment. The program's does not depend on the check,
 * which a traced run drops. Given a sample's `recording`, it leaves out what that could not observe.
 */
export function addEnvironment(
  compilation: Required<Compilation>,
  recording?: object,
): Required<Compilation> {
  for (const entry of [ENTRY_FILE, CHECK_FILE]) {
    const module = compilation.modules[entry];
    if (!module) continue;
    const needs = needsOf([ENTRY_FILE, entry], compilation);
    const parts = PARTS.filter(({ isNeeded }) => isNeeded?.(needs) ?? true)
      .filter(
        (part) => !recording || (part.isObservable?.(needs, JSON.stringify(recording)) ?? true),
      )
      .map(({ id }) => id);
    // Every other part relies on it.
    if (parts[0] && parts[0] !== FORMATTER) parts.unshift(FORMATTER);
    const needsRealCrypto = needs.members.some((name) => BEYOND_WEB_CRYPTO.test(name));
    const standIns = STAND_INS.filter(
      (id) => needs.imports.includes(id) && !(id === 'node:crypto' && needsRealCrypto),
    );
    const keptGlobals = needs.members.flatMap((each) => /^globalThis\.(\w+)/.exec(each)?.[1] ?? []);
    const keepsIterators = needs.habits.includes('keeps an iterator');
    module.environment = parts[0] ? { parts, standIns, keptGlobals, keepsIterators } : undefined;
    const libraries = needs.imports.filter((id) => id.startsWith('npm:'));
    if (module.environment && libraries[0]) module.environment.libraries = libraries;
    if (module.environment && needs.usesContext) module.environment.rewriter = CONTEXT_REWRITER;
  }
  return compilation;
}
