import { button, element } from '../../../dom/element.ts';
import type { PipelineEvent } from '../lab/trace-events.ts';
import { tracesOf } from '../../../runtime/events.ts';
import type { FinishedRun } from '../../picture.ts';
import { choicesOf, MAX_OWN_REQUESTS, openingChoice, type Choice } from './choices.ts';
import { createDiagram } from './diagram.ts';
import type { Journey } from './journeys.ts';
import { describeSkipped, describeStep } from './wording.ts';

export { default as styles } from './pipeline.css?inline';

let picturesDrawn = 0;

export function draw(run: FinishedRun): HTMLElement {
  const choices = choicesOf(run);
  const opening = openingChoice(choices);
  const shown = element('div');
  const show = ({ journey, check }: Choice): void =>
    shown.replaceChildren(
      check ? element('p', {}, element('b', {}, 'From the failed check'), ` “${check.name}”`) : '',
      ...drawJourney(journey),
    );
  if (opening) show(opening);
  const sent = tracesOf<PipelineEvent>(run.events, 'mvc').filter(({ type }) => type === 'request');
  return element(
    'div',
    { class: 'pipeline', role: 'group', 'aria-label': 'Request pipeline' },
    choices.length > 1 && drawPicker(choices, opening, show),
    sent.length > MAX_OWN_REQUESTS &&
      element('p', {}, `Only the first ${MAX_OWN_REQUESTS} requests are drawn.`),
    shown,
  );
}

function drawPicker(
  choices: Choice[],
  opening: Choice | undefined,
  onPick: (choice: Choice) => void,
): HTMLElement {
  // Radio buttons with one name form one group, even across sandboxes.
  const name = `pipeline-request-${++picturesDrawn}`;
  const labels = choices.map((choice, index) => {
    const input = element('input', { type: 'radio', name, checked: choice === opening });
    input.addEventListener('change', () => onPick(choice));
    const { label, reply } = choice.journey;
    const status = reply ? `${reply.status}${reply.aborted ? ', cut' : ''}` : 'unanswered';
    const origin = choice.check
      ? element('i', {}, `✗ Check ${choice.check.number}:`)
      : `${index + 1}.`;
    const request = element('span', { translate: 'no' }, ` ${label} → `);
    return element(
      'label',
      {},
      input,
      element('span', {}, origin, request, element('b', {}, status)),
    );
  });
  const group = { class: 'pipeline-picker', role: 'radiogroup', 'aria-label': 'Request to draw' };
  return element('div', group, ...labels);
}

function drawJourney(journey: Journey): HTMLElement[] {
  const sentences = journey.steps.map((step) => describeStep(step, journey));
  const count = sentences.length;
  const diagram = createDiagram(journey);
  const caption = element('p', { class: 'pipeline-caption', 'aria-live': 'polite' });
  const slider = element('input', { type: 'range', min: 1, max: count, 'aria-label': 'Step' });

  function goTo(step: number): void {
    // Wrapping round lets Next start the walk from the finished path that is shown first.
    const index = (step - 1 + count) % count;
    slider.value = String(index + 1);
    caption.replaceChildren(
      element('b', {}, `Step ${index + 1} of ${count}.`),
      ` ${sentences[index]}`,
    );
    diagram.showStep(index);
  }
  slider.addEventListener('input', () => goTo(slider.valueAsNumber));
  goTo(count);

  const back = button('Back', () => goTo(slider.valueAsNumber - 1));
  const next = button('Next', () => goTo(slider.valueAsNumber + 1));
  return [
    element('div', { class: 'pipeline-stepper' }, back, slider, next),
    diagram.node,
    caption,
    element(
      'details',
      {},
      element('summary', {}, 'The path as text'),
      element('ol', {}, ...sentences.map((sentence) => element('li', {}, sentence))),
      element('p', {}, describeSkipped(journey)),
    ),
  ];
}
