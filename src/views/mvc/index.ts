import { button, element } from '../../dom/element.ts';
import type { PipelineEvent } from '../../lab/mvc/trace-events.ts';
import { tracesOf } from '../../runtime/events.ts';
import type { FinishedRun } from '../view.ts';
import { createDiagram } from './diagram.ts';
import { journeysOf } from './journeys.ts';
import type { Journey } from './journeys.ts';
import { describeSkipped, describeStep } from './wording.ts';

export { default as styles } from './pipeline.css?inline';

let picturesDrawn = 0;

export function draw({ events }: FinishedRun): HTMLElement {
  const traces = tracesOf<PipelineEvent>(events, 'mvc');
  const journeys = journeysOf(traces);
  const shown = element('div');
  const show = (journey: Journey): void => shown.replaceChildren(...drawJourney(journey));
  if (journeys[0]) show(journeys[0]);
  return element(
    'div',
    { class: 'pipeline', role: 'group', 'aria-label': 'Request pipeline' },
    journeys.length > 1 && drawPicker(journeys, show),
    traces.some(({ type }) => type === 'more-requests') &&
      element('p', {}, `Only the first ${journeys.length} requests are drawn.`),
    shown,
  );
}

function drawPicker(journeys: Journey[], onPick: (journey: Journey) => void): HTMLElement {
  // Radio buttons with one name form one group, even across sandboxes.
  const name = `pipeline-request-${++picturesDrawn}`;
  const choices = journeys.map((journey, index) => {
    const input = element('input', { type: 'radio', name, checked: index === 0 });
    input.addEventListener('change', () => onPick(journey));
    const { reply } = journey;
    const status = element(
      'b',
      {},
      reply ? `${reply.status}${reply.aborted ? ', cut' : ''}` : 'unanswered',
    );
    return element(
      'label',
      {},
      input,
      element('span', {}, `${index + 1}. ${journey.label} → `, status),
    );
  });
  const group = { class: 'pipeline-picker', role: 'radiogroup', 'aria-label': 'Request to draw' };
  return element('div', group, ...choices);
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
