import { element } from '../../dom/element.ts';
import type { Picture } from '../../kits/picture.ts';
import type { Run } from '../model/run.ts';
import { viewsOf } from '../services/pictures.ts';

const styled = new Set<Picture>();
/** Kept, so that a picture is as the reader left it when its tab comes back. */
const drawn = new WeakMap<Run, HTMLElement[]>();

/** One picture for each view that the program, or a check that failed, has traced for. */
export function picturesOf(run: Run): HTMLElement[] {
  const traced = [...run.events, ...(run.verdict?.outcome === 'fail' ? run.checkEvents : [])];
  const pictures = drawn.get(run) ?? viewsOf(traced).flatMap((view) => draw(view, run) ?? []);
  drawn.set(run, pictures);
  return pictures;
}

function draw(view: Picture | Error, run: Run): HTMLElement | undefined {
  try {
    if (view instanceof Error) throw view;
    if (!styled.has(view)) document.head.append(element('style', {}, view.styles));
    styled.add(view);
    return view.draw(run);
  } catch (error) {
    return element('p', {}, `The picture of this run could not be drawn. ${String(error)}`);
  }
}
