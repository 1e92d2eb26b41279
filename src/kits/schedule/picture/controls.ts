import { element } from '../../../dom/element.ts';
import type { ScheduleTrace, TracedNode } from '../lab/trace.ts';
import type { LivePart } from '../../picture.ts';
import type { Cast } from './cast.ts';
import { childOf } from './walk.ts';
import { actionOf } from './wording.ts';

/** A button for each task; more than one if a task can stand at several switch points at once. */
export function drawControls(
  trace: ScheduleTrace,
  cast: Cast,
  onMove: (move: number) => void,
): LivePart<TracedNode> {
  const movesOf = ({ moment }: TracedNode, task: string): number[] =>
    moment.moves.flatMap((move, index) => (move.task === task ? [index] : []));

  const controls = cast.names.flatMap((task) => {
    const slots = trace.nodes.reduce((most, node) => Math.max(most, movesOf(node, task).length), 1);
    return Array.from({ length: slots }, (_, slot) => {
      const hint = element('span', { class: 'schedule-hint' });
      const node = element(
        'button',
        { type: 'button', class: 'lab-button schedule-move' },
        cast.badge(task),
        element('b', {}, `Step ${task} `),
        hint,
      );
      let usableMove: number | undefined;
      node.addEventListener('click', () => usableMove !== undefined && onMove(usableMove));

      function show(here: TracedNode): void {
        const { moves, waits, ending } = here.moment;
        const indexes = movesOf(here, task);
        const index = indexes[slot] ?? -1;
        const move = moves[index];
        const wait = waits.find((candidate) => candidate.task === task);
        usableMove = childOf(trace, here, index) && index;
        // Unlike `disabled`, this leaves the keyboard's focus where it is.
        node.ariaDisabled = String(usableMove === undefined);
        if (usableMove !== undefined && move) hint.textContent = `next: ${actionOf(move)}`;
        else if (move) hint.textContent = ending ? 'the order is over' : 'beyond this picture';
        else if (wait) hint.textContent = `waits for ${wait.on}`;
        else hint.textContent = indexes.length > 0 ? 'nothing else under way' : 'finished';
      }
      return { node: cast.tint(node, task), show };
    });
  });

  return {
    node: element('div', { class: 'schedule-moves' }, ...controls.map(({ node }) => node)),
    show: (here) => controls.forEach((control) => control.show(here)),
  };
}
