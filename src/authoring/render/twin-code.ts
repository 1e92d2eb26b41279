import { basename, dirname, join } from 'node:path';
import { CONTENT_DIR } from '../content/outline.ts';
import { loadTwins, type Twin, type TwinRun } from '../twins/twin.ts';
import { siteUrl } from '../build-settings.ts';
import { renderCode } from './code.ts';
import { markup, type Html } from './html.ts';

/** Stands in a page for a twin's code, which would take kilobytes from a lesson's budget. */
export function renderTwinLink(samplePath: string, { kind }: Twin): Html {
  const code = siteUrl(`twins/${samplePath}/${kind.id}.json`);
  const embed = siteUrl(`embed/${samplePath}/?tab=${kind.id}`);
  return markup`<p class="lab-note" data-twin="${code}"><span aria-live="polite"></span><a href="${embed}">Open ${kind.file}</a></p>`;
}

/** For a page that must be whole without scripts: puts each twin's code in place of its link. */
export function withTwinCode(html: string): string {
  const link = /<p class="lab-note" data-twin="([^"]+)\.json">.*?<\/p>/g;
  return html.replace(
    link,
    (_, url: string) => renderTwinCodeAt(url.slice(siteUrl('twins/').length)).text,
  );
}

/** `path` is `chapter/lesson/sample/kind`. */
export function renderTwinCodeAt(path: string): Html {
  const twin = loadTwins(join(CONTENT_DIR, dirname(path))).find(
    ({ kind }) => kind.id === basename(path),
  );
  if (!twin) throw new Error(`There is no twin at ${path}.`);
  const { kind, source, recording } = twin;
  return markup`
    <div class="lab-file-bar">
      <span class="lab-file-title">${kind.file}</span>
      <button type="button" class="lab-button" data-action="copy-twin">Copy</button>
    </div>
    ${renderCode(source, { label: kind.file, language: kind.language })}
    ${renderSteps(recording?.runs.filter(takesSeveralCommands) ?? [])}`;
}

/** One command fits in a run's label. Several are folded away under the code. */
export function takesSeveralCommands({ command }: TwinRun): boolean {
  return command.includes('\n');
}

function renderSteps(runs: TwinRun[]): Html | undefined {
  if (runs.length === 0) return undefined;
  return markup`
    <details class="lab-commands"><summary>Run it yourself</summary>
      <p>Save the file in an empty folder. Then${runs.length > 1 && ', for either version'}:</p>
      ${runs.map(renderCommands)}
    </details>`;
}

function renderCommands({ command }: TwinRun): Html {
  const lines = command.split('\n').map((line) => markup`<code>${`${line}\n`}</code>`);
  return markup`<pre translate="no">${lines}</pre>`;
}
