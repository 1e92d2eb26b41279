import { details, element } from '../../../dom/element.ts';
import type { ScheduleTrace } from '../lab/trace.ts';
import { tracesOf } from '../../../runtime/events.ts';
import { failedChecksOf, type FailedCheck, type FinishedRun } from '../../picture.ts';
import { drawGame } from './game.ts';

export { default as styles } from './styles.css?inline';

export function draw({ events, checkEvents, files }: FinishedRun): HTMLElement {
  const games = tracesOf<ScheduleTrace>(events, 'schedule').map((trace) => drawGame(trace, files));
  const replays = failedChecksOf(checkEvents).flatMap((check) => drawReplay(check, files) ?? []);
  return element(
    'div',
    { class: 'schedule' },
    ...games,
    replays.length > 0 && element('div', {}, ...replays),
  );
}

/** Folded, and below the game, since it gives the game away. */
function drawReplay(
  { name, events }: FailedCheck,
  files: FinishedRun['files'],
): HTMLElement | undefined {
  const trace = tracesOf<ScheduleTrace>(events, 'schedule').at(-1);
  if (!trace?.shortestFailure) return undefined;
  const fold = details(`Replay the failed check “${name}”`);
  const fill = (): void =>
    fold.append(drawGame({ ...trace, title: name }, files, { replay: true }));
  fold.addEventListener('toggle', fill, { once: true });
  return fold;
}
