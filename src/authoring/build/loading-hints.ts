import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { reachedFrom } from '../../runtime/program.ts';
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

/** Markup that shows that a page will want a file. */
const WANTED_FILES = {
  '<lab-sandbox': '_astro/*/runtime/worker.js',
  'data-kind="playground"': '_astro/compiler.worker-*.js',
};

/** A slow link is idle while a page's scripts start, so what its first run needs can come meanwhile. */
export function addPrefetchHints(siteDir: string, base: string): void {
  const hints = Object.entries(WANTED_FILES).map(([sign, pattern]) => {
    const [file] = siteFiles(siteDir, pattern);
    if (!file) throw new Error(`The build has no ${pattern} to prefetch.`);
    return { sign, link: `<link rel="prefetch" href="${base}${file}">` };
  });
  addToHeads(siteDir, (_file, _page, html) =>
    hints.flatMap(({ sign, link }) => (html.includes(sign) ? link : [])),
  );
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
