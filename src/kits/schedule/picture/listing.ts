import { element } from '../../../dom/element.ts';
import type { ScheduleTrace } from '../lab/trace.ts';
import type { SourceLine } from '../../../runtime/events.ts';
import type { FinishedRun, LivePart } from '../../picture.ts';
import type { Cast } from './cast.ts';
import type { Position } from './walk.ts';

type Files = FinishedRun['files'];

const CONTEXT_LINES = 4;

export function linesOf(files: Files, file: string): string[] {
  return Object.hasOwn(files, file) ? (files[file] ?? '').split('\n') : [];
}

/** The code round each place where a task can stand. */
export function drawListing(trace: ScheduleTrace, files: Files, cast: Cast): LivePart<Position> {
  const rows = new Map<string, { row: HTMLElement; gutter: HTMLElement }>();
  const keyOf = ({ file, line }: SourceLine): string => `${file}:${line}`;
  const node = element('div', {
    class: 'schedule-listing',
    role: 'group',
    'aria-label': 'The code that the tasks are in',
    tabindex: 0,
  });
  node.style.setProperty('--lanes', String(cast.names.length));

  for (const [file, numbers] of excerpts(trace, files)) {
    const lines = linesOf(files, file);
    node.append(element('div', { class: 'schedule-file', translate: 'no' }, file));
    const indents = [...numbers].map((line) => lines[line - 1]?.search(/\S|$/) ?? 0);
    const margin = Math.min(...indents);
    let previous: number | undefined;
    for (const line of [...numbers].sort((a, b) => a - b)) {
      const gutter = element('span', { class: 'schedule-gutter' });
      const row = element(
        'div',
        { class: 'schedule-line', 'data-gap': previous !== undefined && line > previous + 1 },
        gutter,
        element('span', { class: 'schedule-number' }, String(line)),
        element(
          'span',
          { class: 'schedule-code', translate: 'no' },
          lines[line - 1]?.slice(margin),
        ),
      );
      rows.set(keyOf({ file, line }), { row, gutter });
      node.append(row);
      previous = line;
    }
  }
  node.hidden = rows.size === 0;

  /** Puts each task's badge beside the line where it stands, and scrolls to the one that last moved. */
  function show(position: Position): void {
    const { moves, waits } = position.node.moment;
    const follow = position.steps.at(-1)?.move.task;
    for (const { gutter } of rows.values()) gutter.replaceChildren();
    if (follow === undefined) node.scrollTop = 0;
    for (const standing of [...moves, ...waits]) {
      const found = standing.at && rows.get(keyOf(standing.at));
      if (!found) continue;
      const badge = cast.badge(standing.task);
      badge.toggleAttribute('data-waiting', 'on' in standing);
      found.gutter.append(badge);
      if (standing.task !== follow) continue;
      badge.toggleAttribute('data-moved');
      // Not scrollIntoView, which would move the page under the reader's pointer too.
      node.scrollTop = found.row.offsetTop - node.clientHeight / 2;
    }
  }
  return { node, show };
}

/** By file: the lines that declare the tasks, and those round each await up to a blank one. */
function excerpts(trace: ScheduleTrace, files: Files): Map<string, Set<number>> {
  const byFile = new Map<string, Set<number>>();
  function include({ file, line }: SourceLine, context: number): void {
    const lines = linesOf(files, file);
    if (line > lines.length) return;
    const numbers = byFile.get(file) ?? new Set();
    byFile.set(file, numbers.add(line));
    for (const direction of [-1, 1]) {
      for (let distance = 1; distance <= context; distance++) {
        const near = line + direction * distance;
        if (!lines[near - 1]?.trim()) break;
        numbers.add(near);
      }
    }
  }
  for (const { at } of trace.nodes[0]?.moment.moves ?? []) if (at) include(at, 0);
  for (const at of trace.awaits) include(at, CONTEXT_LINES);
  return byFile;
}
