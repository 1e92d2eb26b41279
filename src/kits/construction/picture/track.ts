import { element } from '../../../dom/element.ts';
import type { BuildTrace, Phase } from '../lab/trace.ts';
import type { LivePart } from '../../picture.ts';
import { MARKS, type Scene } from './story.ts';

export function partName({ part }: Phase): string {
  return part === 'statics' ? 'static fields' : part;
}

/** The phases from left to right, with a bead for each step. The slider and the text list say the same. */
export function drawTrack(
  { phases }: BuildTrace,
  scenes: Scene[],
  onPick: (index: number) => void,
): LivePart<number> {
  const beads = scenes.map(({ mark }, index) => {
    const bead = element('span', { class: 'construction-bead', 'data-mark': mark });
    bead.append(mark ? MARKS[mark].symbol : String(index + 1));
    bead.addEventListener('click', () => onPick(index));
    return bead;
  });
  const lastPhase = scenes.at(-1)?.step.phase ?? 0;
  const boxes = phases.map((phase, index) =>
    element(
      'div',
      { class: 'construction-phase' },
      element('div', {}, element('b', { translate: 'no' }, phase.className), ` ${partName(phase)}`),
      element(
        'div',
        { 'data-if-empty': index > lastPhase ? 'never reached' : 'no steps' },
        ...beads.filter((_, at) => scenes[at]?.step.phase === index),
      ),
    ),
  );

  function show(current: number): void {
    beads.forEach((bead, index) => {
      bead.toggleAttribute('data-current', index === current);
      bead.toggleAttribute('data-ahead', index > current);
    });
    const phase = scenes[current]?.step.phase;
    boxes.forEach((box, index) => box.toggleAttribute('data-current', index === phase));
  }
  const node = element('div', { class: 'construction-track', 'aria-hidden': 'true' }, ...boxes);
  return { node, show };
}
