import { button, element } from '../../dom/element.ts';
import type { Picture } from '../../kits/picture.ts';
import { explainFailure } from '../../reader/download.ts';
import type { Run } from '../model/run.ts';
import { picturesFor } from '../services/pictures.ts';

const styled = new Set<Picture>();
/** Kept, so that a picture is as the reader left it when its tab comes back. */
const drawn = new WeakMap<Run, HTMLElement[]>();

/** One picture for each channel that the program, or a check that failed, has traced on. */
export function picturesOf(run: Run, runAgain: () => void): HTMLElement[] {
  const traced = [...run.events, ...(run.verdict?.outcome === 'fail' ? run.checkEvents : [])];
  const pictures =
    drawn.get(run) ??
    picturesFor(traced).flatMap((picture) =>
      typeof picture === 'string'
        ? element('p', {}, `${picture} `, button('Try again', runAgain))
        : (draw(picture, run) ?? []),
    );
  drawn.set(run, pictures);
  return pictures;
}

function draw(picture: Picture, run: Run): HTMLElement | undefined {
  try {
    if (!styled.has(picture)) document.head.append(element('style', {}, picture.styles));
    styled.add(picture);
    return picture.draw(run);
  } catch (error) {
    const { problem } = explainFailure(error);
    return element('p', {}, `The picture of this run could not be drawn. ${problem}`);
  }
}
