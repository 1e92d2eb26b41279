// The sandboxes that have no sample behind them: their code is the reader's, or comes in a link.
import type { Files } from '../../compiler/files.ts';
import { COURSE } from '../../reader/course.ts';
import { ENTRY_FILE } from '../../runtime/program.ts';
import { renderFrame } from './frame.ts';
import { markup, type Html } from './html.ts';
import { renderFiles } from './panels.ts';

export function renderPlayground(files: Files): Html {
  return renderFrame({
    id: 'playground',
    kind: 'playground',
    title: markup`Playground`,
    attributes: markup`data-pagefind-ignore`,
    bench: true,
    panels: [{ name: 'playground', code: renderFiles(files, { open: ENTRY_FILE }) }],
  });
}

/** A challenge with one blank file and hint. `src/site/classroom/exercise/` fills it from a link. */
export function renderExerciseShell({ bench }: { bench: boolean }): Html {
  return renderFrame({
    id: 'exercise',
    kind: 'challenge',
    title: markup``,
    bench,
    report: markup`<p class="lab-provenance">From the link that you opened. ${COURSE.name} did not write or review it.</p>`,
    panels: [{ name: 'pitfall', code: renderFiles({ [ENTRY_FILE]: '' }, { open: ENTRY_FILE }) }],
    hints: [markup``],
    check: '',
  });
}
