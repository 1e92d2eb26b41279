import { siteWasUpdated } from '../../reader/release.ts';
import type { RunEvent } from '../../runtime/events.ts';
import type { Picture } from '../../kits/picture.ts';

const loaders = import.meta.glob<Picture>('../../kits/*/picture/index.ts');
const fetched = new Map<string, Picture | Error>();

/** Fetches the view of `lab/<name>`, if it has one. A failure is kept for the picture's place. */
export async function fetchView(name: string): Promise<void> {
  const view = await loaders[`../../kits/${name}/picture/index.ts`]?.().catch(
    (error: Error) => error,
  );
  if (view) fetched.set(name, view);
}

export async function preparePictures(events: readonly RunEvent[]): Promise<void> {
  await Promise.all(channelsOf(events).map(fetchView));
  const failure = viewsOf(events).find((view) => view instanceof Error);
  if (failure && (await siteWasUpdated())) throw failure;
}

/** The views of the channels that these events trace on, once `preparePictures` has settled. */
export function viewsOf(events: readonly RunEvent[]): (Picture | Error)[] {
  return channelsOf(events).flatMap((channel) => fetched.get(channel) ?? []);
}

function channelsOf(events: readonly RunEvent[]): string[] {
  return [...new Set(events.flatMap((event) => ('channel' in event ? event.channel : [])))];
}
