// The libraries and the environment, as modules for the loader.
import { resolve } from 'node:path';
import { minifySync } from 'vite';
import { LIBRARIES, SERVER_LIBRARIES } from '../../compiler/libraries.ts';
import { NEEDS, NEST_EXTRAS, withNeeds } from '../../compiler/library-needs.ts';
import { CONTEXT_REWRITER, PARTS, STAND_INS } from '../../environment/parts.ts';
import { SERVER_STAND_INS } from '../../environment/server-stand-ins.ts';
import { FORMATTER } from '../../environment/usual.ts';
import { gatherModules, type Modules } from '../../runtime/program.ts';
import { entriesOf, libraryEntries } from './libraries.ts';
import { typeNamesOf } from './library-types.ts';
import { linkBundle, REQUIRE, type Bundle, type BundlePlan } from './link-bundle.ts';
import { patchedInspectAlias } from './patched-inspect.ts';

/** Bundled together, since they share their state. */
const OWN_PACKAGES = [
  ...PARTS.map(({ id }) => id).filter((id) => id !== FORMATTER),
  CONTEXT_REWRITER,
  ...STAND_INS.filter((id) => !SERVER_STAND_INS.includes(id)),
  'tracing:steps',
  'tracing:holders',
  'tracing:diagnosis',
];

/** What NestJS's packages import from inside a library. Each comes in the file of its library's main entry. */
const INNER_ENTRIES: Record<string, string[]> = {
  '@nestjs/common': ['internal', 'constants.js', 'pipes/validation.pipe.js'],
  '@nestjs/core': ['internal'],
  rxjs: ['operators'],
};

/** NestJS tries to import these, and goes on without them. */
const OPTIONAL = ['@nestjs/microservices', '@nestjs/websockets'];

/** Every id that `packagesOf` can give for a program that compiles. */
export function packageIds(): string[] {
  const libraries = [
    ...libraryEntries().map((entry) => `npm:${entry}`),
    ...Object.keys(NEST_EXTRAS),
  ];
  return [FORMATTER, ...OWN_PACKAGES, ...SERVER_STAND_INS, ...new Set(libraries)];
}

const bundles = new Map<string, Bundle>();

function bundleOf(id: string): Bundle {
  const plan = planFor(id);
  const bundle = bundles.get(plan.prefix) ?? linkBundle(plan);
  bundles.set(plan.prefix, bundle);
  return bundle;
}

const packages = new Map<string, Modules>();

/** The modules behind one of `packageIds`, with all that they import from the same bundle. */
export function packageModules(id: string): Modules {
  const modules = packages.get(id) ?? gatherPackage(id);
  packages.set(id, modules);
  return modules;
}

function gatherPackage(id: string): Modules {
  const bundle = bundleOf(id);
  const modules = gatherModules([id, ...innerEntriesOf(id)], (each) =>
    (each === REQUIRE ? bundleOf(each) : bundle).get(each)?.(),
  );
  const [main, library] = [modules[id], id.replace(/^npm:/, '')];
  if (main && id === FORMATTER) return { [id]: { ...main, code: minifiedAgain(main.code) } };
  // Decorator metadata mentions a parameter's type as a value, as in `@Req() request: Request`.
  if (main && SERVER_LIBRARIES.includes(library)) {
    main.typeExports = typeNamesOf(library).filter((name) => !main.localExports.includes(name));
  }
  const listed = withNeeds([id]).flatMap((each) => [each, ...innerEntriesOf(each)]);
  const unlisted = Object.values(modules)
    .flatMap(({ requests }) => requests)
    .find((each) => !modules[each] && !listed.includes(each));
  if (unlisted && (id in NEEDS || SERVER_STAND_INS.includes(id))) {
    throw new Error(`${id} imports ${unlisted}. Add that to src/compiler/library-needs.ts.`);
  }
  return modules;
}

/** Most runs download the formatter, and Vite's minifier picks names that compress better than esbuild's. */
function minifiedAgain(expression: string): string {
  const options = { compress: { target: 'es2022' } };
  const { code } = minifySync('formatter.js', `kept=${expression}`, options);
  return code.replace(/^kept=|;\s*$/g, '');
}

function innerEntriesOf(id: string): string[] {
  return (INNER_ENTRIES[id.replace(/^npm:/, '')] ?? []).map((path) => `${id}/${path}`);
}

function planFor(id: string): BundlePlan {
  const library = LIBRARIES.find((name) => `${id}/`.startsWith(`npm:${name}/`));
  if (library) return planForLibrary(library);
  if (id in NEST_EXTRAS) return { entries: entriesFor([id]), prefix: `${id}/`, outside: [] };
  if (id === FORMATTER) {
    // No reader sees the names of its functions, so keeping them would only add to the download.
    const options = { alias: patchedInspectAlias(), keepNames: false };
    return { entries: entriesFor([id]), prefix: `${id}/`, outside: [], options };
  }
  if (OWN_PACKAGES.includes(id)) {
    return { entries: entriesFor(OWN_PACKAGES), prefix: 'environment:', outside: [] };
  }
  // Each has a bundle to itself, so that a program which uses several downloads nothing twice.
  return {
    entries: entriesFor([id]),
    prefix: `environment:${id.replace(':', '-')}/`,
    outside: [],
    inside: [id.replace('node:', '')],
    options: { define: { self: 'globalThis' } },
  };
}

function planForLibrary(library: string): BundlePlan {
  const id = `npm:${library}`;
  const entries = entriesFor([...entriesOf(library).map((e) => `npm:${e}`), ...innerEntriesOf(id)]);
  const plan = { entries, prefix: `${id}/`, outside: [] };
  if (!SERVER_LIBRARIES.includes(library)) return plan;
  const isNest = library.startsWith('@nestjs/');
  const shared = withNeeds([id, ...(isNest ? Object.keys(NEST_EXTRAS) : [])])
    .filter((each) => each !== id && each.startsWith('npm:'))
    .map(sourceOf);
  return {
    ...plan,
    outside: [...OPTIONAL, ...shared],
    options: {
      // Code that two entries share runs before either's own imports, of which this is the first.
      ...(isNest && { banner: { js: "import 'reflect-metadata';" } }),
      // Under `es2015`, a package keeps its classes as classes.
      mainFields: ['browser', 'es2015', 'module', 'main'],
      define: {
        // esbuild would otherwise settle this as "production", which changes how Express reports errors.
        'process.env.NODE_ENV': 'process.env.NODE_ENV',
        // NestJS's logger would write a terminal's colour codes, which the console shows as text.
        'process.env.NO_COLOR': '"1"',
      },
    },
  };
}

function entriesFor(ids: readonly string[]): Record<string, string> {
  return Object.fromEntries(ids.map((id) => [id, sourceOf(id)]));
}

function sourceOf(id: string): string {
  const [kind = '', name = ''] = id.split(':');
  if (kind === 'npm') return name;
  return resolve(
    'src',
    kind === 'node' ? `environment/node/${name}.ts` : `${kind}/${name}/index.ts`,
  );
}
