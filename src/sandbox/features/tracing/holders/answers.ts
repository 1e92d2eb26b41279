import { tracesOf, type RunEvent } from '../../../../runtime/events.ts';
import { LIFETIMES, type LifetimeEvent } from '../../../../runtime/host.ts';
import type { HoldersEvent, Hop } from '../../../../tracing/protocol.ts';

export interface Survivor {
  id: number;
  name: string;
}

export type Answer = { paths: Hop[][] } | { doubt: string };

interface Census {
  /** Of those that were there when the last collection began. */
  survivors: Survivor[];
  names: string[];
  collections: number;
}

function censusOf(events: readonly RunEvent[]): Census {
  const alive = new Map<number, string>();
  const census: Census = { survivors: [], names: [], collections: 0 };
  let candidates: Survivor[] = [];
  for (const event of tracesOf<LifetimeEvent>(events, LIFETIMES)) {
    if (event.type === 'created') {
      alive.set(event.id, event.name);
      census.names.push(event.name);
    } else if (event.type === 'finalized') {
      alive.delete(event.id);
    } else if (event.type === 'collection-began') {
      candidates = [...alive].map(([id, name]) => ({ id, name }));
    } else if (event.type === 'collection-ended') {
      census.survivors = candidates;
      census.collections++;
    }
  }
  return { ...census, survivors: census.survivors.filter(({ id }) => alive.has(id)) };
}

/** The watched objects that outlived a run's last collection. */
export function survivorsOf(events: readonly RunEvent[]): Survivor[] {
  return censusOf(events).survivors;
}

/** The plain run's collector rules: a path is given only where the traced run agrees with it. */
export function answerFor(
  id: number,
  plain: readonly RunEvent[],
  traced: readonly RunEvent[],
): Answer {
  const [truth, again] = [censusOf(plain), censusOf(traced)];
  const searches = tracesOf<HoldersEvent>(traced, 'holders');
  const isSameStory =
    searches.length === truth.collections &&
    JSON.stringify(truth.names) === JSON.stringify(again.names);
  if (!isSameStory)
    return { doubt: 'The program did something else when it was run again to look.' };
  if (!again.survivors.some((survivor) => survivor.id === id)) {
    return { doubt: 'When the program was run again to look, the object was collected.' };
  }

  // If tracing kept something that the engine frees, this engine drops variables that probes keep.
  const kept = new Set(truth.survivors.map((survivor) => survivor.id));
  const keptMore = again.survivors.some((survivor) => !kept.has(survivor.id));
  const paths = (searches.at(-1)?.paths[id] ?? []).filter(
    (path) => !keptMore || !path.some(({ viaPausedCall }) => viaPausedCall),
  );
  if (paths.length > 0) return { paths };
  return {
    doubt:
      'No path to it can be seen from your code. Engines also hold things out of sight: a finished block’s variables, a half-evaluated expression, an error’s stack, or a library’s closures.',
  };
}
