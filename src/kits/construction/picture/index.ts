import { details, element, type Child } from '../../../dom/element.ts';
import { stepControls } from '../../../dom/step-controls.ts';
import type { BuildTrace, ConstructionTrace } from '../lab/trace.ts';
import { tracesOf } from '../../../runtime/events.ts';
import { drawChosen, type FinishedRun } from '../../picture.ts';
import { drawObject } from './object-card.ts';
import { MARKS, openingBuild, scenesOf, type Scene } from './story.ts';
import { drawTrack, partName } from './track.ts';

export { default as styles } from './construction.css?inline';

export function draw({ events, checkEvents, files }: FinishedRun): HTMLElement {
  const own = tracesOf<ConstructionTrace>(events, 'construction');
  const traces = own.length > 0 ? own : tracesOf<ConstructionTrace>(checkEvents, 'construction');
  const builds = traces.filter((trace) => 'steps' in trace).sort((a, b) => a.number - b.number);
  return element(
    'div',
    { class: 'construction lab-walkthrough', role: 'group', 'aria-label': 'An object being built' },
    ...traces.map((trace) => 'note' in trace && element('p', {}, trace.note)),
    ...drawChosen({
      label: 'Object to draw',
      all: builds,
      first: openingBuild(builds),
      name: nameBuild,
      draw: (build) => drawBuild(build, files),
    }),
  );
}

function nameBuild({ phases, className }: BuildTrace, index: number): HTMLElement {
  const keyword = phases[0]?.part === 'statics' ? 'class' : 'new';
  return element('span', { translate: 'no' }, `${index + 1}. ${keyword} ${className}`);
}

function drawBuild(build: BuildTrace, files: FinishedRun['files']): Child[] {
  const scenes = scenesOf(build);
  const controls = stepControls(scenes.length, show, { wraps: true });
  const track = drawTrack(build, scenes, controls.goTo);
  const caption = element('p', { 'aria-live': 'polite' });
  const quote = element('div');
  const card = element('div');

  function show(index: number): void {
    const scene = scenes[index];
    if (!scene) return;
    track.show(index);
    caption.replaceChildren(
      element('b', {}, `Step ${index + 1} of ${scenes.length}. `),
      drawSentence(scene),
    );
    quote.replaceChildren(...drawLine(scene, files));
    card.replaceChildren(drawObject(build, scene));
  }
  controls.goTo(openingScene(scenes));

  const sentences = scenes.map((scene) => element('li', {}, ...asText(scene, build)));
  const leftOut = `${build.stepsLeftOut} more steps, just before the last, are not drawn.`;
  return [
    controls.node,
    track.node,
    element('div', { class: 'construction-scene' }, card, element('div', {}, caption, quote)),
    build.stepsLeftOut > 0 && element('p', {}, leftOut),
    details('The steps as text', element('ol', {}, ...sentences)),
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
