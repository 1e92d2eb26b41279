import { element } from '../dom/element.ts';
import type { FinishedRun, View } from '../views/view.ts';

const views = import.meta.glob<View>('../views/*/index.ts');
const styled = new Set<string>();

/** Fetches the view of `lab/<name>`, if it has one. */
export async function prefetchPicture(name: string): Promise<void> {
  await views[`../views/${name}/index.ts`]?.();
}

/** One picture for each channel that the run traced on and that has a view. */
export function drawPictures(run: FinishedRun): Promise<HTMLElement[]> {
  const channels = new Set(
    run.events.flatMap((event) => ('channel' in event ? event.channel : [])),
  );
  return Promise.all(
    [...channels].flatMap((channel) => {
      const load = views[`../views/${channel}/index.ts`];
      return load ? drawPicture(channel, load, run) : [];
    }),
  );
}

async function drawPicture(
  channel: string,
  load: () => Promise<View>,
  run: FinishedRun,
): Promise<HTMLElement> {
  try {
    const { draw, styles } = await load();
    if (!styled.has(channel)) document.head.append(element('style', {}, styles));
    styled.add(channel);
    return draw(run);
  } catch (error) {
    return element('p', {}, `The picture of this run could not be drawn. ${String(error)}`);
  }
}
