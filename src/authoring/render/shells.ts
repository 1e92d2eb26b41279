// The sandboxes that have no sample behind them: their code is the reader's, or comes in a link.
import type { Files } from '../../compiler/files.ts';
import { ENTRY_FILE } from '../../runtime/program.ts';
import { markup, type Html } from './html.ts';
import { EXPAND, renderFiles, RESULTS, TOOLBAR } from './panels.ts';

export function renderPlayground(files: Files): Html {
  return markup`
    <lab-sandbox id="playground" class="not-content" role="group" aria-label="Playground"
      data-state="idle" data-kind="playground" data-bench data-pagefind-ignore>
      <div class="lab-header"><p class="lab-title">Playground</p>${EXPAND}</div>
      <div class="lab-source">
        <div class="lab-panel" data-panel="playground" data-active>
          ${renderFiles(files, { open: ENTRY_FILE })}${TOOLBAR}
        </div>
      </div>
      <div class="lab-result">${RESULTS}</div>
    </lab-sandbox>`;
}

/** A challenge with nothing in it. `src/site/classroom/exercise/` fills it from a link. */
export function renderExerciseShell({ bench }: { bench: boolean }): Html {
  return markup`
    <lab-sandbox id="exercise" class="not-content" role="group" aria-labelledby="exercise--title"
      data-state="idle" data-kind="challenge" ${bench && 'data-bench'}>
      <div class="lab-header"><p class="lab-title" id="exercise--title" dir="auto"></p>${EXPAND}</div>
      <div class="lab-source">
        <div class="lab-note lab-report">
          <p class="lab-provenance">From the link that you opened. Lifecycle Lab did not write or review it.</p>
        </div>
        <div class="lab-panel" data-panel="pitfall" data-active data-editing>
          <div class="lab-file-bar"></div><div class="lab-files"></div>${TOOLBAR}${!bench && RESULTS}
        </div>
        <div class="lab-footer">
          <details class="lab-check"><summary>What the check tests</summary></details>
        </div>
      </div>
      ${bench && markup`<div class="lab-result">${RESULTS}</div>`}
    </lab-sandbox>`;
}
