import { resolve } from 'node:path';
import { buildSync } from 'esbuild';

/**
 * Bundles a runtime's inner script into one string, at build time. The path is from the project
 * root, because Astro moves this module when it bundles the pages that use it.
 */
export function bundleScript(entry: string, platform: 'browser' | 'node'): string {
  const { outputFiles } = buildSync({
    entryPoints: [resolve(entry)],
    bundle: true,
    minify: true,
    write: false,
    platform,
    format: platform === 'node' ? 'esm' : 'iife',
    target: 'es2022',
    // A download installs the compiler from npm, which keeps the zip small.
    external: ['typescript'],
    legalComments: 'none',
  });
  return outputFiles.map(({ text }) => text).join('');
}
