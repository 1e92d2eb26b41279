import { details, element, type Child } from '../../../dom/element.ts';
import { stepControls } from '../../../dom/step-controls.ts';
import type { PipelineEvent } from '../lab/trace-events.ts';
import { tracesOf } from '../../../runtime/events.ts';
import { drawChosen, type FinishedRun } from '../../picture.ts';
import { choicesOf, MAX_OWN_REQUESTS, openingChoice, type Choice } from './choices.ts';
import { createDiagram } from './diagram.ts';
import { describeSkipped, describeStep } from './wording.ts';

export { default as styles } from './pipeline.css?inline';

export function draw(run: FinishedRun): HTMLElement {
  const choices = choicesOf(run);
  const [picker, drawing] = drawChosen({
    label: 'Request to draw',
    all: choices,
    first: openingChoice(choices),
    name: nameChoice,
    draw: drawChoice,
  });
  const sent = tracesOf<PipelineEvent>(run.events, 'mvc').filter(({ type }) => type === 'request');
  return element(
    'div',
    { class: 'pipeline lab-walkthrough', role: 'group', 'aria-label': 'Request pipeline' },
    picker,
    sent.length > MAX_OWN_REQUESTS &&
      element('p', {}, `Only the first ${MAX_OWN_REQUESTS} requests are drawn.`),
    drawing,
  );
}

function nameChoice({ journey: { label, reply }, check }: Choice, index: number): HTMLElement {
  const status = reply ? `${reply.status}${reply.aborted ? ', cut' : ''}` : 'unanswered';
  const origin = check ? element('i', {}, `✗ Check ${check.number}:`) : `${index + 1}.`;
  const request = element('span', { translate: 'no' }, ` ${label} → `);
  return element('span', {}, origin, request, element('b', {}, status));
}

function drawChoice({ journey, check }: Choice): Child[] {
  const sentences = journey.steps.map((step) => describeStep(step, journey));
  const diagram = createDiagram(journey);
  const caption = element('p', { class: 'pipeline-caption', 'aria-live': 'polite' });
  const controls = stepControls(sentences.length, show, { wraps: true });

  function show(index: number): void {
    caption.replaceChildren(
      element('b', {}, `Step ${index + 1} of ${sentences.length}.`),
      ` ${sentences[index]}`,
    );
    diagram.show(index);
  }
  controls.goTo(sentences.length - 1);

  return [
    check && element('p', {}, element('b', {}, 'From the failed check'), ` “${check.name}”`),
    controls.node,
    diagram.node,
    caption,
    details(
      'The path as text',
      element('ol', {}, ...sentences.map((sentence) => element('li', {}, sentence))),
      element('p', {}, describeSkipped(journey)),
    ),
  ];
}
