// Joins the worded references of a retaining path into lines, folding what would make it long.
import { code, listOf } from './wording.ts';

/** One reference of a path, in words. */
export interface WordedReference {
  /** From `ROOT` or `HOW`. */
  how: string;
  /** From `WHAT`. */
  what: string;
  /** The package whose own variable or property this is. */
  library?: string;
  /** That of the variable or the property, if it has one. */
  name?: string;
}

/** One line of a path as a reader sees it, and the references that it stands for. */
export interface PathLine<Reference> {
  text: string;
  references: Reference[];
}

/** A chain may repeat several references at a time, as in object, array, object, array. */
const LONGEST_PERIOD = 4;
const FEWEST_REPEATS = 4;
const MOST_LINES = 14;
const MOST_NAMES = 4;

/** A sentence for each reference, but only one for a library's inside and one for a long chain. */
export function wordPath<Reference extends WordedReference>(
  path: readonly Reference[],
): PathLine<Reference>[] {
  return foldMiddle(foldChains(foldLibraries(path)));
}

function foldLibraries<Reference extends WordedReference>(
  path: readonly Reference[],
): PathLine<Reference>[] {
  const groups: Reference[][] = [];
  for (const reference of path) {
    const group = groups.at(-1);
    if (reference.library && group?.[0]?.library === reference.library) group.push(reference);
    else groups.push([reference]);
  }
  return groups.map((references, index) => {
    const { how, what, library } = references.at(-1) as Reference;
    if (!library) return { text: `${how} ${what}.`, references };
    const names = [...new Set(references.flatMap(({ name }) => name ?? []))];
    // Those nearest to the object say the most about why it is kept.
    const shown = names.length > MOST_NAMES ? [names[0], ...names.slice(1 - MOST_NAMES)] : names;
    const way =
      shown.length > 0 ? `, by way of ${listOf(shown.map((one) => code(one ?? '')))},` : '';
    const start = index === 0 ? 'a module variable' : 'it';
    return { text: `Inside ${code(library)}, ${start} leads${way} to ${what}.`, references };
  });
}

/** Keeps the first link of each chain, and the last line of all, which names the object. */
function foldChains<Reference extends WordedReference>(
  lines: PathLine<Reference>[],
): PathLine<Reference>[] {
  const shapes = lines.slice(0, -1).map(({ text }) => text.replace(/\[\d+\]/g, '[]'));
  const folded: PathLine<Reference>[] = [];
  for (let start = 0; start < lines.length;) {
    const { period, repeats } = chainAt(shapes, start);
    folded.push(...lines.slice(start, start + period));
    if (repeats > 1) {
      const these = period === 1 ? 'That step repeats' : `Those ${period} steps repeat`;
      const rest = lines.slice(start + period, start + period * repeats);
      folded.push(
        joined(
          rest,
          `${these} ${(repeats - 1).toLocaleString('en')} more times, and the chain reaches`,
        ),
      );
    }
    start += period * repeats;
  }
  return folded;
}

function chainAt(shapes: string[], start: number): { period: number; repeats: number } {
  for (let period = 1; period <= LONGEST_PERIOD; period++) {
    let end = start + period;
    while (end < shapes.length && shapes[end] === shapes[end - period]) end++;
    const repeats = Math.floor((end - start) / period);
    if (repeats >= FEWEST_REPEATS) return { period, repeats };
  }
  return { period: 1, repeats: 1 };
}

/** For a long path that does not repeat. Its two ends are where a reader can cut it. */
function foldMiddle<Reference extends WordedReference>(
  lines: PathLine<Reference>[],
): PathLine<Reference>[] {
  if (lines.length <= MOST_LINES) return lines;
  const kept = MOST_LINES / 2 - 1;
  const middle = lines.slice(kept, -kept);
  const count = middle.reduce((sum, { references }) => sum + references.length, 0);
  const how = `From there, ${count.toLocaleString('en')} more references lead to`;
  return [...lines.slice(0, kept), joined(middle, how), ...lines.slice(-kept)];
}

function joined<Reference extends WordedReference>(
  lines: PathLine<Reference>[],
  how: string,
): PathLine<Reference> {
  const references = lines.flatMap((line) => line.references);
  return { text: `${how} ${references.at(-1)?.what}.`, references };
}
