import { element } from '../../../dom/element.ts';
import type { BuildTrace } from '../lab/trace.ts';
import type { Scene } from './story.ts';

/** The object at one step. Every field that it will ever have keeps a row, so that nothing jumps. */
export function drawObject(build: BuildTrace, { step, changes, mark }: Scene): HTMLElement {
  // In the order of their arrival, and then those that were read but never came.
  const names = new Set([
    ...build.steps.flatMap(({ fields }) => fields.map(([name]) => name)),
    ...build.steps.flatMap((other) => (other.type === 'read' ? other.key : [])),
  ]);
  const values = new Map(step.fields);
  const rows = [...names].map((name) => {
    const value = values.get(name);
    const isRead = step.type === 'read' && step.key === name;
    const touch = isRead ? 'read' : changes.has(name) ? 'set' : undefined;
    return element(
      'tr',
      { 'data-touch': touch, 'data-mark': touch && mark },
      element('th', { scope: 'row', translate: 'no' }, name),
      element('td', { translate: value && 'no' }, value ?? element('i', {}, 'not there yet')),
      element('td', {}, touch && `← ${touch}`),
    );
  });
  const state =
    step.type === 'finished' ? 'ready' : step.type === 'threw' ? 'failed' : 'unfinished';
  return element(
    'table',
    { class: 'construction-object', 'data-state': state },
    element(
      'caption',
      {},
      element('b', { translate: 'no' }, build.className),
      ' ',
      element('span', {}, state),
    ),
    element('tbody', {}, ...rows),
  );
}
