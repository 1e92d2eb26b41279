import { button, element, type Child } from '../../../dom/element.ts';
import type { BuildTrace, ConstructionTrace } from '../lab/trace.ts';
import { tracesOf } from '../../../runtime/events.ts';
import type { FinishedRun } from '../../picture.ts';
import { drawObject } from './object-card.ts';
import { MARKS, openingBuild, scenesOf, type Scene } from './story.ts';
import { drawTrack, partName } from './track.ts';

export { default as styles } from './construction.css?inline';

let picturesDrawn = 0;

export function draw({ events, checkEvents, files }: FinishedRun): HTMLElement {
  const own = tracesOf<ConstructionTrace>(events, 'construction');
  const traces = own.length > 0 ? own : tracesOf<ConstructionTrace>(checkEvents, 'construction');
  const builds = traces.filter((trace) => 'steps' in trace).sort((a, b) => a.number - b.number);
  const shown = element('div');
  const show = (build: BuildTrace): void => shown.replaceChildren(...drawBuild(build, files));
  const first = openingBuild(builds);
  if (first) show(first);
  return element(
    'div',
    { class: 'construction', role: 'group', 'aria-label': 'An object being built' },
    ...traces.map((trace) => 'note' in trace && element('p', {}, trace.note)),
    builds.length > 1 && drawPicker(builds, first, show),
    shown,
  );
}

function drawPicker(
  builds: BuildTrace[],
  first: BuildTrace | undefined,
  onPick: (build: BuildTrace) => void,
): HTMLElement {
  // Radio buttons with one name form one group, even across sandboxes.
  const name = `construction-object-${++picturesDrawn}`;
  const choices = builds.map((build, index) => {
    const input = element('input', { type: 'radio', name, checked: build === first });
    input.addEventListener('change', () => onPick(build));
    const keyword = build.phases[0]?.part === 'statics' ? 'class' : 'new';
    return element(
      'label',
      { translate: 'no' },
      input,
      `${index + 1}. ${keyword} ${build.className}`,
    );
  });
  const group = {
    class: 'construction-picker',
    role: 'radiogroup',
    'aria-label': 'Object to draw',
  };
  return element('div', group, ...choices);
}

function drawBuild(build: BuildTrace, files: FinishedRun['files']): HTMLElement[] {
  const scenes = scenesOf(build);
  const count = scenes.length;
  const track = drawTrack(build, scenes, goTo);
  const slider = element('input', { type: 'range', min: 1, max: count, 'aria-label': 'Step' });
  const caption = element('p', { 'aria-live': 'polite' });
  const quote = element('div');
  const card = element('div');

  function goTo(wanted: number): void {
    const index = (wanted + count) % count;
    const scene = scenes[index];
    if (!scene) return;
    slider.value = String(index + 1);
    track.show(index);
    caption.replaceChildren(
      element('b', {}, `Step ${index + 1} of ${count}. `),
      drawSentence(scene),
    );
    quote.replaceChildren(...drawLine(scene, files));
    card.replaceChildren(drawObject(build, scene));
  }
  slider.addEventListener('input', () => goTo(slider.valueAsNumber - 1));
  goTo(openingScene(scenes));

  const back = button('Back', () => goTo(slider.valueAsNumber - 2));
  const next = button('Next', () => goTo(slider.valueAsNumber));
  const leftOut = `${build.stepsLeftOut} more steps, just before the last, are not drawn.`;
  return [
    element('div', { class: 'construction-stepper' }, back, slider, next),
    track.node,
    element('div', { class: 'construction-scene' }, card, element('div', {}, caption, quote)),
    ...(build.stepsLeftOut > 0 ? [element('p', {}, leftOut)] : []),
    element(
      'details',
      {},
      element('summary', {}, 'The steps as text'),
      element('ol', {}, ...scenes.map((scene) => element('li', {}, ...asText(scene, build)))),
    ),
  ];
}

/** The first early read says most about a bug; failing that, the last mark; failing that, the end (-1). */
function openingScene(scenes: Scene[]): number {
  const read = scenes.findIndex(({ step, mark }) => mark && step.type === 'read');
  return read >= 0 ? read : scenes.findLastIndex(({ mark }) => mark);
}

function drawSentence({ words, mark }: Scene): HTMLElement {
  return element(
    'span',
    {},
    mark && element('b', { 'data-mark': mark }, `${MARKS[mark].label}:`),
    mark && ' ',
    ...words.map((text, index) => (index % 2 ? element('code', { translate: 'no' }, text) : text)),
  );
}

function drawLine({ step: { at } }: Scene, files: FinishedRun['files']): HTMLElement[] {
  if (!at) return [];
  const source = files[at.file]?.split('\n')[at.line - 1]?.trim();
  const place = element('span', {}, `${at.file}:${at.line}`);
  return [element('p', { class: 'construction-line', translate: 'no' }, place, ' ', source)];
}

function asText(scene: Scene, { phases }: BuildTrace): Child[] {
  const { at, phase: index } = scene.step;
  const phase = phases[index];
  const place = at && phase && `${phase.className} ${partName(phase)}, ${at.file}:${at.line}. `;
  return [place, drawSentence(scene)];
}
