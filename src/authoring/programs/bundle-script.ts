import { resolve } from 'node:path';
import { minifySync } from 'vite';
import { buildSync } from '../licences/shipped.ts';

const ES2022 = { compress: { target: 'es2022' } };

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
  const script = outputFiles.map(({ text }) => text).join('');
  // Every lesson downloads the worker's script, and Vite's minifier picks names that compress better.
  return platform === 'node' ? script : minifySync(entry.replace(/ts$/, 'js'), script, ES2022).code;
}
