import { details, element } from '../../dom/element.ts';
import type { Expectation } from '../../runtime/events.ts';
import type { Verdict } from '../../runtime/verdict.ts';
import type { Linker } from './line-links.ts';

const SPOKEN: Record<Expectation['outcome'], string> = {
  pass: 'Met',
  fail: 'Not met',
  error: 'Not met',
  inconclusive: 'Undecided',
  pending: 'Undecided',
};

export function drawVerdict({ outcome, expectations }: Verdict, link: Linker): HTMLElement {
  const met = expectations.filter((expectation) => expectation.outcome === 'pass').length;
  const heading = { pass: 'Check passed', fail: 'Check failed', inconclusive: 'Inconclusive' };
  const items = expectations.map(({ name, outcome, detail }) =>
    element(
      'li',
      { 'data-outcome': outcome },
      element('span', { class: 'sr-only' }, `${SPOKEN[outcome]}: `),
      detail ? `${name}: ` : name,
      ...(detail ? drawDetail(detail, link) : []),
    ),
  );
  return element(
    'div',
    { 'data-outcome': outcome },
    element('p', {}, element('b', {}, heading[outcome]), ` · ${met} of ${items.length} met`),
    element('ul', {}, ...items),
  );
}

/** Lines after the first are folded: a failing order is the answer to the game below. */
function drawDetail(detail: string, link: Linker): HTMLElement[] {
  const quote = (text: string): HTMLElement => element('samp', { translate: 'no' }, ...link(text));
  const [first = '', ...rest] = detail.split('\n');
  if (rest.length === 0) return [quote(first)];
  return [quote(first), details('Show the details', ...rest.map(quote))];
}
