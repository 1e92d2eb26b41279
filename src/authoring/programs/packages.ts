import { resolve } from 'node:path';
import { LIBRARIES } from '../../compiler/libraries.ts';
import { PARTS, STAND_INS } from '../../environment/parts.ts';
import type { Modules } from '../../runtime/program.ts';
import { BundledModules } from './bundled-modules.ts';
import { entriesOf, libraryEntries } from './libraries.ts';

/** Bundled together, since they share their state. */
const OWN_PACKAGES = [
  ...PARTS.map(({ id }) => id),
  ...STAND_INS,
  'tracing:steps',
  'tracing:holders',
];

/** Every id that `packagesOf` can give for a program that compiles. */
export function packageIds(): string[] {
  return [...OWN_PACKAGES, ...libraryEntries().map((entry) => `npm:${entry}`)];
}

const bundles = new Map<string, BundledModules>();

/** The modules behind one of `packageIds`, with all that they import. */
export function packageModules(id: string): Modules {
  const library = LIBRARIES.find((name) => `${id}/`.startsWith(`npm:${name}/`));
  const prefix = library ? `npm:${library}/` : 'environment:';
  const ids = library ? entriesOf(library).map((entry) => `npm:${entry}`) : OWN_PACKAGES;
  const bundle = bundles.get(prefix) ?? new BundledModules(prefix, ids, sourceOf);
  bundles.set(prefix, bundle);
  return bundle.reachedFrom(id);
}

function sourceOf(id: string): string {
  const [kind = '', name = ''] = id.split(':');
  if (kind === 'npm') return name;
  return resolve(
    'src',
    kind === 'node' ? `environment/node/${name}.ts` : `${kind}/${name}/index.ts`,
  );
}
