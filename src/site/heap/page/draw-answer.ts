import { copyText } from '../../../dom/clipboard.ts';
import { drawCodeSpans } from '../../../dom/code-spans.ts';
import { button, details, element, type Child } from '../../../dom/element.ts';
import { drawRetainingPath } from '../../../dom/retaining-path.ts';
import { SECOND_PATH } from '../../../tracing/wording.ts';
import {
  answerAsText,
  CLASSES,
  count,
  FIRST_HOLDER,
  growthOf,
  listTitle,
  orderOf,
  size,
  unlistedOf,
  verdictOf,
} from '../answer-words.ts';
import type { Answer, Figures, Holder, PileReport } from '../answer.ts';

const HOW_TO_READ =
  'Go down each path to the last object that ought to be alive. The reference that it should have dropped is the next step.';

/** `add` is the button that takes a further snapshot, if there is room for one. */
export function drawAnswer(answer: Answer, add?: HTMLElement): HTMLElement {
  const { piles, snapshots } = answer;
  const [headline, caveat] = verdictOf(answer);
  const unlisted = unlistedOf(answer);
  const classes = details(CLASSES, drawClasses(answer));
  classes.open = piles.length === 0;
  return element(
    'section',
    // One snapshot cannot show that anything piles up.
    { 'data-piles': snapshots.length > 1 ? piles.length : 0, 'aria-labelledby': 'heap-headline' },
    element('h2', { id: 'heap-headline', tabindex: -1 }, headline),
    element('p', {}, caveat),
    element('p', { class: 'lab-heap-aside' }, orderOf(answer)),
    add && element('p', {}, add),
    piles.length > 0 && snapshots.length > 1 && element('p', {}, HOW_TO_READ),
    piles.length > 0 &&
      element(
        'ol',
        { class: 'lab-piles not-content', 'aria-label': listTitle(answer) },
        ...piles.map(drawPile),
      ),
    unlisted && element('p', {}, unlisted),
    classes,
    ...drawCopying(answerAsText(answer)),
  );
}

function drawName({ title, place }: Figures): Child[] {
  return [...drawCodeSpans(title), ...drawPlace(place)];
}

function drawPlace(place: string | undefined): Child[] {
  return place ? [' ', element('span', { class: 'lab-heap-place', translate: 'no' }, place)] : [];
}

function drawPile(pile: PileReport): HTMLElement {
  const growth = growthOf(pile);
  const kinds = new Set(pile.holders.flatMap(({ kinds }) => kinds));
  // The build has written a line for each kind of holder that the course has a lesson on.
  const lessons = [...kinds].flatMap(
    (kind) => document.querySelector(`#heap-data [data-holder="${kind}"]`)?.cloneNode(true) ?? [],
  );
  const id = pile.holders[0]?.ids.at(-1);
  return element(
    'li',
    {},
    element(
      'div',
      { class: 'lab-pile-top' },
      element(
        'div',
        {},
        element('h3', {}, ...drawName(pile)),
        growth && element('p', {}, ...drawCodeSpans(growth)),
      ),
      drawFigures(pile),
    ),
    ...pile.holders.flatMap(drawHolder),
    element(
      'footer',
      {},
      ...lessons,
      id !== undefined &&
        element('p', {}, `To explore in DevTools, search the last snapshot for @${id}.`),
    ),
  );
}

function drawHolder({ lines }: Holder, index: number): HTMLElement[] {
  return [
    element('p', { class: 'lab-holder-label' }, index === 0 ? `${FIRST_HOLDER}:` : SECOND_PATH),
    drawRetainingPath(
      index === 0 ? FIRST_HOLDER : 'Who else holds it',
      lines.map(({ text, place }) => ({ text, after: drawPlace(place) })),
    ),
  ];
}

function row(heading: Child[], cells: Child[]): HTMLElement {
  return element(
    'tr',
    {},
    element('th', { scope: 'row' }, ...heading),
    ...cells.map((cell) => element('td', {}, cell)),
  );
}

/** A column for each snapshot, under a bar that plots the figure which grew. */
function drawFigures({ counts, bytes, isSwelling }: PileReport): HTMLElement {
  const plotted = isSwelling ? bytes : counts;
  const columns = plotted.map((value, index) => {
    const bar = element('span', { class: 'lab-pile-bar' });
    bar.style.setProperty('--share', String(value / Math.max(...plotted, 1)));
    return element('th', { scope: 'col' }, plotted.length > 1 && bar, String(index + 1));
  });
  return element(
    'table',
    { 'aria-label': 'Its figures in each snapshot' },
    element(
      'thead',
      {},
      element('tr', {}, element('th', { scope: 'col' }, 'Snapshot'), ...columns),
    ),
    element('tbody', {}, row(['Count'], counts.map(count)), row(['Bytes'], bytes.map(size))),
  );
}

function drawClasses({ classes, snapshots }: Answer): HTMLElement {
  const headings = ['Class, in each snapshot', ...snapshots.map((_, index) => String(index + 1))];
  const rows = classes.map((figures) =>
    row(
      drawName(figures),
      figures.counts.map((value, index) =>
        element('span', {}, count(value), ' ', element('small', {}, size(figures.bytes[index]!))),
      ),
    ),
  );
  return element(
    'div',
    { class: 'lab-heap-classes not-content', role: 'region', 'aria-label': CLASSES, tabindex: 0 },
    element(
      'table',
      {},
      element(
        'caption',
        {},
        'Any classes of your own come first, and then whatever else takes the most memory. These sizes leave out the other objects that each one holds.',
      ),
      element(
        'thead',
        {},
        element('tr', {}, ...headings.map((text) => element('th', { scope: 'col' }, text))),
      ),
      element('tbody', {}, ...rows),
    ),
  );
}

function drawCopying(text: string): HTMLElement[] {
  const status = element('span', { role: 'status' });
  const label = 'The answer as text';
  const field = element('textarea', { class: 'lab-field', readonly: true, 'aria-label': label });
  field.value = text;
  const preview = details(label, field);
  async function copy(): Promise<void> {
    const isCopied = await copyText(text);
    status.textContent = isCopied
      ? 'Copied.'
      : 'The browser did not allow copying. The text is selected above, so copy it from there.';
    if (isCopied) return;
    preview.open = true;
    field.focus();
    field.select();
  }
  return [
    preview,
    element('p', { class: 'lab-heap-actions' }, button('Copy as text', copy), status),
    element(
      'p',
      { class: 'lab-heap-aside' },
      'The text is for a bug report. It has the names of classes, functions, variables, fields and files. It leaves out the contents of strings, the keys of maps, and absolute paths.',
    ),
  ];
}
