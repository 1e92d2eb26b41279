import type { LifetimeEvent } from '../../../runtime/host.ts';
import type { RunEvent } from '../../../runtime/events.ts';

const MAX_LIVES = 8;

export interface Life {
  name: string;
  survived: number;
  disposals: number;
  finalized: boolean;
}

export type Change = 'created' | 'disposed' | 'finalized' | 'survived';
export type Stage = 'live' | 'disposed' | undefined;

/** One row of the picture. */
export interface Moment {
  kind: Change | 'output' | 'collection' | 'abandoned' | 'end';
  /** The objects that this happened to. */
  lives: Life[];
  text: string;
  collecting: boolean;
  /** How each object stands afterwards. One that is not yet created has no entry. */
  stages: Stage[];
}

export interface Timeline {
  lives: Life[];
  moments: Moment[];
  /** How many watched objects found no room. */
  omitted: number;
}

export function timelineOf(events: readonly RunEvent[]): Timeline {
  const lives: Life[] = [];
  const moments: Moment[] = [];
  let omitted = 0;
  let collections = 0;
  /** During a collection, the objects that were there when it began. */
  let candidates: Life[] | undefined;
  const living = (among: Life[]): Life[] => among.filter(({ finalized }) => !finalized);

  function add(kind: Moment['kind'], subjects: Life[] = [], text = ''): void {
    const stages = lives.map(stageOf);
    const last = moments.at(-1);
    // Engines finalize in any order, and a batch of new objects is one event to a reader.
    if (last?.kind === kind && (kind === 'created' || kind === 'finalized')) {
      last.lives = lives.filter((life) => last.lives.includes(life) || subjects.includes(life));
      last.stages = stages;
    } else {
      moments.push({ kind, lives: subjects, text, collecting: Boolean(candidates), stages });
    }
  }

  function apply(event: LifetimeEvent): void {
    if (event.type === 'created') {
      if (event.id >= MAX_LIVES) return void omitted++;
      const life = { name: event.name, survived: 0, disposals: 0, finalized: false };
      lives[event.id] = life;
      add('created', [life]);
    } else if ('id' in event) {
      const life = lives[event.id];
      if (!life) return;
      if (event.type === 'disposed') life.disposals++;
      else life.finalized = true;
      add(event.type, [life]);
    } else if (event.type === 'collection-began') {
      candidates = living(lives);
      add('collection', [], `Collection ${++collections}`);
    } else {
      const survivors = living(candidates ?? []);
      if (event.type === 'collection-abandoned') add('abandoned');
      else if (survivors.length > 0) {
        for (const life of survivors) life.survived++;
        add('survived', survivors);
      }
      candidates = undefined;
    }
  }

  for (const event of events) {
    if (event.type === 'trace' && event.channel === 'gc') apply(event.data as LifetimeEvent);
    else if (event.type === 'console' || event.type === 'uncaught') add('output', [], event.text);
  }
  if (living(lives).length > 0) add('end', living(lives));
  return { lives, moments, omitted };
}

function stageOf({ finalized, disposals }: Life): Stage {
  if (finalized) return undefined;
  return disposals > 0 ? 'disposed' : 'live';
}
