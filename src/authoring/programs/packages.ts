import { resolve } from 'node:path';
import { LIBRARIES } from '../../compiler/libraries.ts';
import { NODE_PARTS } from '../../compiler/node-parts.ts';
import type { Modules } from '../../runtime/program.ts';
import { BundledModules } from './bundled-modules.ts';
import { entriesOf, libraryEntries } from './libraries.ts';

const SUPPORT = {
  'support:printing': 'environment/inspection',
  'support:explain': 'environment/error-hints',
  'support:worker-scope': 'environment/worker-scope',
  'support:node-globals': 'environment/node-globals',
  'support:trace-steps': 'tracing/steps',
  'support:trace-holders': 'tracing/holders',
};

/** Every id that `packagesOf` can give for a program that compiles. */
export function packageIds(): string[] {
  return [
    ...Object.keys(SUPPORT),
    ...NODE_PARTS.map((name) => `support:node/${name}`),
    ...libraryEntries().map((entry) => `npm:${entry}`),
  ];
}

const bundles = new Map<string, BundledModules>();

/** The modules of a library's entry or of a support module, with all that they import. */
export function packageModules(id: string): Modules {
  const library = LIBRARIES.find((name) => `${id}/`.startsWith(`npm:${name}/`));
  const prefix = library ? `npm:${library}/` : 'support:';
  const bundle =
    bundles.get(prefix) ??
    new BundledModules(prefix, library ? libraryFiles(library) : supportFiles());
  bundles.set(prefix, bundle);
  // A part of Node is asked for as support, but stands in for the module of that name.
  return bundle.reachedFrom(id.replace(/^support:node\//, 'node:'));
}

function libraryFiles(library: string): Record<string, string> {
  return Object.fromEntries(entriesOf(library).map((entry) => [`npm:${entry}`, entry]));
}

function supportFiles(): Record<string, string> {
  const file = (path: string): string => resolve('src', path);
  return Object.fromEntries([
    ...Object.entries(SUPPORT).map(([id, folder]) => [id, file(`${folder}/index.ts`)]),
    ...NODE_PARTS.map((name) => [`node:${name}`, file(`environment/node/${name}.ts`)]),
  ]);
}
