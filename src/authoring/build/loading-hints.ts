import { readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Plugin } from 'vite';
import {
  labPackagesOf,
  packagePath,
  packagesOf,
  reachedFrom,
  type Modules,
} from '../../runtime/program.ts';
import { addToHead, parsePage, type BuiltPage } from './built-page.ts';
import { siteFiles } from './site-files.ts';

/** Each of the browser's chunks, and those that it imports statically, by file name. */
type ChunkGraph = Map<string, string[]>;

export function recordChunkGraph(graph: ChunkGraph): Plugin {
  return {
    name: 'lab-record-chunk-graph',
    applyToEnvironment: ({ name }) => name === 'client',
    writeBundle(_options, bundle) {
      for (const output of Object.values(bundle)) {
        if (output.type === 'chunk') graph.set(output.fileName, output.imports);
      }
    },
  };
}

/** Astro leaves a browser to discover a script's imports, which costs a round trip for each level. */
export function preloadModules(siteDir: string, base: string, graph: ChunkGraph): void {
  addToHeads(siteDir, (file, { moduleScripts }) => {
    const importsOf = (chunk: string): string[] => {
      const imports = graph.get(chunk);
      if (!imports) throw new Error(`${file} loads ${chunk}, which the bundler did not report.`);
      return imports;
    };

    const direct = moduleScripts.flatMap((url) => importsOf(url.slice(base.length)));
    const chunks = reachedFrom(direct, importsOf);
    return chunks.map((chunk) => `<link rel="modulepreload" href="${base}${chunk}">`);
  });
}

const FIRST_SAMPLE = /<lab-sandbox [^>]*?data-compiled="([^"]+)"/;

/** A slow link is idle while a page's scripts start, so what its first run needs can come meanwhile. */
export function addPrefetchHints(siteDir: string, base: string): void {
  const [worker, compiler] = ['*/runtime/worker.js', 'compiler.worker-*.js'].map((pattern) => {
    const [file] = siteFiles(siteDir, `_astro/${pattern}`);
    if (!file) throw new Error(`The build has no ${pattern} to prefetch.`);
    return file;
  }) as [string, string];

  /** A library waits for Run, since some are many times the size of the page. */
  function filesOfSample(file: string): string[] {
    const variants: Record<string, Modules> = JSON.parse(readFileSync(join(siteDir, file), 'utf8'));
    const [modules = {}] = Object.values(variants);
    const packages = [
      ...labPackagesOf(modules).map((name) => `lab/${name}.json`),
      ...packagesOf(modules)
        .filter((id) => id.startsWith('environment:'))
        .map(packagePath),
    ];
    return [file, ...packages.map((path) => posix.join(worker, '..', path))];
  }

  addToHeads(siteDir, (_file, _page, html) => {
    if (!html.includes('<lab-sandbox')) return [];
    const sample = FIRST_SAMPLE.exec(html)?.[1]?.slice(base.length);
    const files = new Set([worker, ...(sample ? filesOfSample(sample) : [])]);
    if (html.includes('data-kind="playground"')) files.add(compiler);
    return [...files].map((file) => `<link rel="prefetch" href="${base}${file}">`);
  });
}

function addToHeads(
  siteDir: string,
  tagsFor: (file: string, page: BuiltPage, html: string) => string[],
): void {
  for (const file of siteFiles(siteDir, '**/*.html')) {
    const html = readFileSync(join(siteDir, file), 'utf8');
    const page = parsePage(html);
    const tags = tagsFor(file, page, html);
    if (tags.length === 0) continue;
    if (page.headEnd === undefined) throw new Error(`${file} has no </head> to put its hints in.`);
    writeFileSync(join(siteDir, file), addToHead(html, page.headEnd, tags));
  }
}
