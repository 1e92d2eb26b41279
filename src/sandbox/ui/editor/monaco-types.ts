// What the language service is told, besides the TypeScript files in the editors.
import type { IDisposable, Uri } from 'monaco-editor/editor.js';
import {
  getTypeScriptWorker,
  typescriptDefaults,
} from 'monaco-editor/languages/features/typescript/register.js';
import type { Files } from '../../../compiler/files.ts';
import { librariesIn, usesNode } from '../../../compiler/libraries.ts';
import { downloadFiles } from '../../../reader/download.ts';
import type { Notices } from '../notices.ts';

export function addTypes(sources: Files): void {
  for (const [path, content] of Object.entries(sources)) {
    typescriptDefaults.addExtraLib(content, `file:///node_modules/${path}`);
  }
}

let rechecks = 0;

/**
 * Call when an editor's set of files changes. The language service is sent a file only when that
 * one is checked or it starts, and checks again only when the file in view, or a library, changes.
 */
export async function recheckWith(files: Uri[]): Promise<void> {
  // If the service has not started yet, it is sent every file when it does.
  const synchronize = await getTypeScriptWorker().catch(() => undefined);
  if (!synchronize) return;
  await synchronize(...files);
  addTypes({ 'recheck.d.ts': `// ${++rechecks}` });
}

const requested = new Set<string>();

/** Node's types and the libraries' are large, so each comes only when a program needs it. */
export function loadTypesFor(files: Readonly<Files>, asides: Notices): void {
  const wanted = librariesIn(files).map((name) => [name, `library-types/${name}.json`]);
  if (usesNode(files)) wanted.push(['Node', 'node-types.json']);
  for (const [name = '', path] of wanted) {
    if (requested.has(name)) continue;
    requested.add(name);
    void asides.attempt(`The file of types for ${name}`, async () =>
      addTypes(await downloadFiles(`runtime/${path}`)),
    );
  }
}

const sharedJson = new Map<string, IDisposable>();

/** Monaco sends the service only TypeScript, so JSON goes as a library. No `source` takes it back. */
export function shareJson(uri: string, source: string | undefined): void {
  if (!uri.endsWith('.json')) return;
  if (source === undefined) sharedJson.get(uri)?.dispose();
  else if (typescriptDefaults.getExtraLibs()[uri]?.content !== source) {
    sharedJson.set(uri, typescriptDefaults.addExtraLib(source, uri));
  }
}
