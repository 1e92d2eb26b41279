import { button, element } from '../../../dom/element.ts';

const PERCENTS = [100, 125, 150, 175, 200];

/** One for the page, so that a teacher sets it once for every sample that they expand. */
let step = 0;

/**
 * Adds buttons that enlarge the text for a projector, and returns what removes them and gives the
 * page its usual size back. All sizes are in rem, so one setting moves them all.
 */
export function offerTextSizes(neighbour: HTMLElement): () => void {
  const smaller = button('Smaller text', () => resize(-1));
  const larger = button('Larger text', () => resize(1));
  const controls = element('div', { class: 'lab-text-size' }, smaller, larger);

  function resize(change: number): void {
    if (PERCENTS[step + change]) step += change;
    document.documentElement.style.fontSize = step > 0 ? `${PERCENTS[step]}%` : '';
    smaller.ariaDisabled = String(step === 0);
    larger.ariaDisabled = String(step === PERCENTS.length - 1);
  }
  neighbour.before(controls);
  resize(0);

  return () => {
    controls.remove();
    document.documentElement.style.fontSize = '';
  };
}
