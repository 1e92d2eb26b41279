// After each collection, searches the program's real objects for the paths to those that are watched.
import { lastKnownState, watch } from '../../environment/inspection/promises.ts';
import { host, LIFETIMES, type LifetimeEvent } from '../../runtime/host.ts';
import { MOST_EXPLAINED, type Explanation, type HoldersEvent } from '../protocol.ts';
import { observer } from '../tracer/call-stack.ts';
import type { Call } from '../tracer/call.ts';
import { noteContainers } from '../tracer/container-links.ts';
import { caught, followExceptions, noteErrors } from '../tracer/error-links.ts';
import { annotationOf, installTracer } from '../tracer/install.ts';
import { libraryProbes } from '../tracer/library-links.ts';
import { isPromise } from '../tracer/naming.ts';
import { noteNodeEvents } from '../tracer/node-event-links.ts';
import { followPauses, notePromises, promiseProbes } from '../tracer/promise-links.ts';
import { noteSignals } from '../tracer/signal-links.ts';
import { noteStreams } from '../tracer/stream-links.ts';
import { blindSpotsOf, followHandlers, noteHandlers } from './blind-spots.ts';
import { Heap } from './heap.ts';
import { toHops } from './hops.ts';
import { findRoots } from './roots.ts';

/** How deep promises are followed whose values hold further promises. */
const MOST_ROUNDS = 5;

const watched: { id: number; name: string; target: WeakRef<object> }[] = [];
/** What has been said of each object, as JSON. */
const sent = new Map<number, string>();
let collecting: Call[] = [];

installTracer({ ...promiseProbes, caught, library: libraryProbes });
notePromises();
noteContainers();
noteSignals();
noteStreams();
noteErrors();
noteNodeEvents();

observer.hear = (happening, call, subject) => {
  followPauses(happening, call, subject);
  followExceptions(happening, call);
  followHandlers(happening, call);
  if (collecting.length > 0) collecting = collecting.filter((one) => one !== call);
  const awaitsCollection = happening === 'await' && annotationOf(subject)?.isCollection;
  if (awaitsCollection && call.fn.kind !== 'module') collecting = [...collecting, call];
};

const { trace } = host();
host().trace = (channel, data, subject) => {
  if (channel !== LIFETIMES) return;
  const event = data as LifetimeEvent;
  trace(channel, event);
  if (event.type === 'created' && subject) {
    watched.push({ ...event, target: new WeakRef(subject) });
    noteHandlers(subject);
  }
  if (event.type === 'collection-began') learnPromises(MOST_ROUNDS);
  if (event.type === 'collection-ended') trace('holders', findHolders());
};

/** A script learns a promise's value only a microtask after asking, so it asks before the search. */
function learnPromises(rounds: number): void {
  const unknown = new Heap(findRoots(collecting))
    .objects()
    .filter(isPromise)
    .filter((promise) => !lastKnownState(promise));
  for (const promise of unknown) watch(promise);
  if (unknown.length > 0 && rounds > 1) queueMicrotask(learnPromises.bind(undefined, rounds - 1));
}

function findHolders(): HoldersEvent {
  const heap = new Heap(findRoots(collecting));
  const blindSpots = blindSpotsOf(heap);
  const survivors = watched.filter(({ target }) => target.deref()).slice(0, MOST_EXPLAINED);
  const changed: HoldersEvent['changed'] = {};
  for (const { id, name, target } of survivors) {
    const object = target.deref() as object;
    const paths = toHops(heap.pathsTo(object), name);
    const explanation: Explanation =
      paths.length > 0 ? { paths } : { blindSpots: blindSpots(object) };
    const json = JSON.stringify(explanation);
    if (sent.get(id) !== json) changed[id] = explanation;
    sent.set(id, json);
  }
  return { changed };
}
