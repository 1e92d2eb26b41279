import type { Picture } from '../../kits/picture.ts';
import { explainFailure } from '../../reader/download.ts';
import type { RunEvent } from '../../runtime/events.ts';

const loaders = import.meta.glob<Picture>('../../kits/*/picture/index.ts');
/** Each picture, or why its last download failed. */
const fetched = new Map<string, Picture | string | undefined>();

/** Fetches the picture of `lab/<name>`, if it has one. A run can do without it, unless the site has moved on. */
export async function fetchPicture(name: string): Promise<void> {
  try {
    fetched.set(name, await loaders[`../../kits/${name}/picture/index.ts`]?.());
  } catch (error) {
    const { problem, cause } = explainFailure(error, 'The picture of this run');
    if (cause === 'release') throw error;
    fetched.set(name, problem);
  }
}

export async function preparePictures(events: readonly RunEvent[]): Promise<void> {
  await Promise.all(channelsOf(events).map(fetchPicture));
}

/** The pictures of the channels that these events trace on, once `preparePictures` has settled. */
export function picturesFor(events: readonly RunEvent[]): (Picture | string)[] {
  return channelsOf(events).flatMap((channel) => fetched.get(channel) ?? []);
}

function channelsOf(events: readonly RunEvent[]): string[] {
  return [...new Set(events.flatMap((event) => ('channel' in event ? event.channel : [])))];
}
