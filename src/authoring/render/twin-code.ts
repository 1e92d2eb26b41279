import { basename, dirname, join } from 'node:path';
import { sampleLink } from '../../reader/sample-links.ts';
import type { Listing } from '../content/listings.ts';
import { CONTENT_DIR } from '../content/outline.ts';
import { loadTwins, type Twin, type TwinRun } from '../twins/twin.ts';
import { CSHARP } from '../twins/kinds.ts';
import type { Region } from '../twins/regions.ts';
import { BASE_PATH, siteUrl } from '../build-settings.ts';
import { ENTRY_FILE } from '../../runtime/program.ts';
import { manifestOf } from '../programs/libraries.ts';
import { downloadBytes } from '../programs/package-sizes.ts';
import { compileTwin, twinProgram } from '../programs/twin-program.ts';
import { renderFiles } from './panels.ts';
import { renderCode } from './code.ts';
import { markup, type Html } from './html.ts';

/** Stands in a page for a twin's code, which would take kilobytes from a lesson's budget. */
export function renderTwinLink(samplePath: string, { kind }: Twin): Html {
  const code = siteUrl(`twins/${dirname(samplePath)}/code.json`);
  const embed = siteUrl(`embed/${samplePath}/?tab=${kind.id}`);
  return markup`<p class="lab-note" data-twin="${code}"><span aria-live="polite"></span><a href="${embed}">Open ${kind.file}</a></p>`;
}

/** For a page that must be whole without scripts: puts each twin's code in place of its link. */
export function withTwinCode(html: string): string {
  const link = /<p class="lab-note" data-twin=.*?href="([^"]+)\/\?tab=(\w+)">.*?<\/p>/g;
  return html.replace(
    link,
    (_, embed: string, kind: string) =>
      renderTwinCodeAt(`${embed.slice(siteUrl('embed/').length)}/${kind}`).text,
  );
}

/** `path` is `chapter/lesson/sample/kind`. */
export function renderTwinCodeAt(path: string): Html {
  const twin = loadTwins(join(CONTENT_DIR, dirname(path))).find(
    ({ kind }) => kind.id === basename(path),
  );
  if (!twin) throw new Error(`There is no twin at ${path}.`);
  const { kind, source, recording } = twin;
  const buttons = markup`
    <span class="lab-add-file">
      <button type="button" class="lab-button" data-action="copy-twin">Copy</button>
      <button type="button" class="lab-button" data-action="download-twin">Download</button>
    </span>`;
  const bar = markup`<div class="lab-file-bar" data-twin-file="${kind.file}"><span class="lab-file-title">${kind.file}</span>${buttons}</div>`;
  if (kind === CSHARP) return markup`${bar}${renderCSharp(twin)}`;

  const steps = renderSteps(recording?.runs.filter(takesSeveralCommands) ?? [], kind.file);
  const modules = compileTwin(twin);
  if (!modules) {
    return markup`${bar}<div data-whole-file>${renderCode(source, { label: kind.file })}</div>${steps}`;
  }
  const { version } = manifestOf(kind.id === 'nestjs' ? '@nestjs/core' : kind.id);
  const size = Math.round(downloadBytes(modules) / 10_000) * 10;
  return markup`
    <p class="lab-note lab-twin-live" data-twin-file="${kind.file}">
      <span>Run uses ${kind.label} ${version} in your browser, a download of about ${size} KB.</span>${buttons}
    </p>
    ${renderFiles(twinProgram(kind.id, source), { open: ENTRY_FILE })}${steps}`;
}

function renderCSharp(twin: Twin): Html {
  const { file } = CSHARP;
  const parts = partsOf(twin).map(
    ({ name, code }) => markup`
      ${name && markup`<p class="lab-twin-part">${name}</p>`}
      ${renderCode(code, { label: name || `Part of ${file}`, language: 'csharp' })}`,
  );
  // A twin need not state the default command, but a file that leaves the site must.
  const command = /^\/\/ Run:/m.test(twin.source) ? '' : `// Run: dotnet run ${file}\n`;
  return markup`
    ${parts}
    <details class="lab-commands" data-whole-file><summary>The whole file, and how to run it</summary>
      <p>Save it as ${file} in an empty folder. Its “Run” comment has the command, which needs the .NET 10 SDK.</p>
      ${renderCode(command + twin.source, { label: file, language: 'csharp' })}
    </details>
    <p class="lab-note lab-twin-live">
      <span>The C# output below is a recording. The TypeScript runs live, in your browser.</span>
      <button type="button" class="lab-button" data-action="run-live">Run the TypeScript</button>
    </p>`;
}

/** What a C# tab shows unfolded: its regions, or else all but the lines that configure the build. */
export function partsOf({ regions, source }: Twin): Pick<Region, 'name' | 'code'>[] {
  if (regions.length > 0) return regions;
  return [{ name: '', code: source.replace(/^(#:|\/\/ Run:).*\n/gm, '').trim() }];
}

/** A few lines of a twin, in a lesson's text. */
export function renderListing({ sample, code }: Listing): Html {
  const href = sampleLink({ site: BASE_PATH, path: sample, tab: CSHARP.id });
  return markup`
    <figure class="lab-listing not-content">
      ${renderCode(code, { label: 'C#', language: 'csharp' })}
      <figcaption><a href="${href}">See it run in C#</a></figcaption>
    </figure>`;
}

/** One command fits in a run's label. Several are folded away under the code. */
export function takesSeveralCommands({ command }: TwinRun): boolean {
  return command.includes('\n');
}

function renderSteps(runs: TwinRun[], file: string): Html | undefined {
  if (runs.length === 0) return undefined;
  return markup`
    <details class="lab-commands"><summary>Run it yourself</summary>
      <p>Save it as ${file} in an empty folder. Then${runs.length > 1 && ', for either version'}:</p>
      ${runs.map(renderCommands)}
    </details>`;
}

function renderCommands({ command }: TwinRun): Html {
  const lines = command.split('\n').map((line) => markup`<code>${`${line}\n`}</code>`);
  return markup`<pre translate="no">${lines}</pre>`;
}
