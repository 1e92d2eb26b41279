import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { patchedInspect } from './patched-inspect.ts';

/**
 * Bundles a runtime's inner script into one string, at build time. The path is from the project
 * root, because Astro moves this module when it bundles the pages that use it.
 */
export function bundleScript(entry: string, platform: 'browser' | 'node'): string {
  // A file, because esbuild takes no plugins in a synchronous build.
  const folder = mkdtempSync(join(tmpdir(), 'lifecycle-lab-bundle-'));
  const inspect = join(folder, 'inspect.cjs');
  try {
    writeFileSync(inspect, patchedInspect());
    return bundle(entry, platform, { 'node-inspect-extracted': inspect });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function bundle(
  entry: string,
  platform: 'browser' | 'node',
  alias: Record<string, string>,
): string {
  const { outputFiles } = buildSync({
    alias,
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
