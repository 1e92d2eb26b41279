import { element, required, type Child } from '../../dom/element.ts';
import type { SourceLine } from '../../runtime/events.ts';

/** Turns text into nodes, in which each `file:line` of the program is a link. */
export type Linker = (text: string) => Child[];

// The look-behind keeps the search linear on one huge word.
const PLACE = /(?<![\w./-])([\w./-]{1,100}\.(?:ts|json):\d+)/;

export function lineLinker(
  hasFile: (file: string) => boolean,
  follow: (place: SourceLine) => void,
): Linker {
  return (text) =>
    text.split(PLACE).map((piece, index) => {
      const [file = '', line] = piece.split(':');
      if (index % 2 === 0 || !hasFile(file)) return piece;
      const link = element('a', { href: '#', class: 'lab-line-link', translate: 'no' }, piece);
      link.addEventListener('click', (event) => {
        event.preventDefault();
        follow({ file, line: Number(line) });
      });
      return link;
    });
}

/** Whether marking a line leaves the page still, scrolls to the line, or moves the focus there too. */
export type MarkManner = 'quiet' | 'reveal' | 'focus';

/** Marks one line, or none, of the highlighted code inside `block`. */
export function markPublishedLine(
  block: HTMLElement,
  line: number | undefined,
  manner: MarkManner,
): void {
  block.querySelector('.lab-marked-line')?.classList.remove('lab-marked-line');
  const row = line && required(block, '.lab-code code').children[line - 1];
  if (!row) return;
  row.classList.add('lab-marked-line');
  if (manner === 'focus') required(block, '.lab-code').focus({ preventScroll: true });
  if (manner !== 'quiet') row.scrollIntoView({ block: 'nearest', inline: 'start' });
}
