// The sentences of an answer, which the page draws and the reader can copy as text.
import { SECOND_PATH } from '../../tracing/wording.ts';
import { gains, lastGain, pace } from './analysis/growth.ts';
import type { Answer, Figures, Holder, PileReport } from './answer.ts';

/** Growth that falls below this share of the first round's is worth a remark. */
const SLOWING = 0.7;

export const FIRST_HOLDER = 'Who holds it';
export const CLASSES = 'Counts by class';

export function count(value: number): string {
  return value.toLocaleString('en');
}

export function size(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  const [unit, name] = bytes < 999_500 ? [1e3, 'KB'] : [1e6, 'MB'];
  const value = bytes / unit;
  return `${value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0 })} ${name}`;
}

export function listTitle({ snapshots }: Answer): string {
  return snapshots.length === 1 ? 'What is largest' : 'What piles up';
}

/** What was found, and then what that can and cannot mean. */
export function verdictOf({
  snapshots,
  piles,
  unlisted,
}: Answer): [headline: string, caveat: string] {
  const total = piles.length + unlisted;
  const things = total === 1 ? 'One kind of object' : `${count(total)} kinds of object`;
  if (snapshots.length === 1) {
    return [
      'One snapshot shows only what is largest.',
      'It cannot show what grows. Take two more from the same process, each after an equal round of work.',
    ];
  }
  if (snapshots.length === 2) {
    return [
      total > 0 ? `${things} grew once.` : 'Nothing grows between these two snapshots.',
      'Two snapshots can mislead: a program that is warming up grows once, and so does a cache that is still filling. Do another round of work, and take a third.',
    ];
  }
  if (total > 0) {
    return [
      `${things} grew in both rounds.`,
      'A leak does that, but a cache that is still filling looks the same. If you find a limit in the code, do more rounds and see whether the growth stops.',
    ];
  }
  return [
    'Nothing grows in both rounds.',
    'Growth of a few small objects a round is too little to tell, and memory outside the JavaScript heap is mostly not in a snapshot. Check the counts by class, and try longer rounds if you still have doubts.',
  ];
}

export function orderOf({ snapshots }: Answer): string {
  const list = snapshots
    .map(({ name, bytes }) => `“${name}” (${size(bytes)} alive)`)
    .join(', then ');
  return snapshots.length === 1
    ? `Read from ${list}.`
    : `In the order in which they were taken: ${list}.`;
}

export function growthOf({ counts, bytes, isSwelling, companions }: PileReport): string {
  const values = isSwelling ? bytes : counts;
  const amounts = gains(values).map(isSwelling ? size : count);
  const lastBytes = size(lastGain(bytes));
  const [what, added] = isSwelling
    ? ['Its size', '']
    : ['The count', ` The last round added ${lastBytes}.`];
  const growth = [
    '',
    `${what} grew once, by ${amounts[0]}.${added}`,
    `${what} grew in both rounds, by ${amounts[0]} and then by ${amounts[1]}.${added}`,
  ][amounts.length];
  const isSlowing = !isSwelling && amounts.length > 1 && pace(counts) < SLOWING;
  return [
    growth,
    isSlowing && 'If the rounds were equal, it is slowing down, as a cache does near its limit.',
    companions.length > 0 && `Kept with it: ${companions.map(inSentence).join(', ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function inSentence(title: string): string {
  return title.replace(/^[A-Z]/, (letter) => letter.toLowerCase());
}

export function unlistedOf({ unlisted }: Answer): string | undefined {
  if (unlisted === 0) return undefined;
  return unlisted === 1
    ? 'One smaller kind is not listed.'
    : `${count(unlisted)} smaller kinds are not listed.`;
}

/** For a bug report. It reads well as plain text, and as Markdown. */
export function answerAsText(answer: Answer): string {
  const named = ({ title, place }: Figures): string => (place ? `${title} (${place})` : title);
  const figures = ({ counts, bytes }: Figures): string[] => [
    `Count: ${counts.map(count).join(' → ')}`,
    `Bytes: ${bytes.map(size).join(' → ')}`,
  ];
  const path = ({ lines }: Holder, index: number): string[] => [
    index === 0 ? `${FIRST_HOLDER}:` : SECOND_PATH,
    ...lines.map(({ text, place }) => `- ${text}${place ? ` (${place})` : ''}`),
  ];
  const piles = answer.piles.map((pile, index) =>
    [
      `${index + 1}. ${named(pile)}`,
      growthOf(pile),
      ...figures(pile),
      ...pile.holders.flatMap(path),
    ]
      .filter(Boolean)
      .join('\n   '),
  );
  const classes = answer.classes.map((row) => `- ${named(row)}. ${figures(row).join('. ')}.`);
  const blocks = [
    verdictOf(answer).join(' '),
    orderOf(answer),
    piles.length > 0 && `${listTitle(answer)}:`,
    ...piles,
    unlistedOf(answer),
    [`${CLASSES}:`, ...classes].join('\n'),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
