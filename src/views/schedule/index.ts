import { element } from '../../dom/element.ts';
import type { ScheduleTrace } from '../../lab/schedule/trace.ts';
import { tracesOf } from '../../runtime/events.ts';
import type { FinishedRun } from '../view.ts';
import { drawGame } from './game.ts';

export { default as styles } from './styles.css?inline';

export function draw({ events, files }: FinishedRun): HTMLElement {
  const games = tracesOf<ScheduleTrace>(events, 'schedule').map((trace) => drawGame(trace, files));
  return element('div', { class: 'schedule' }, ...games);
}
