// The listeners of an `EventEmitter` and the subscribers of an RxJS `Subject`, without their wrappers.
import { isProxy } from '../../environment/realm.ts';
import { isObject } from '../tracer/links.ts';
import { ownValue, textOfKey } from '../tracer/naming.ts';

interface Listener {
  label: string;
  value: unknown;
}

const EMITTERS_OWN = /^(_events|_eventsCount|_maxListeners|\[shapeMode\])$/;
const MOST_OPERATORS = 50;

export function* listenersOf(value: object): Generator<Listener> {
  const events = eventsOf(value);
  if (events) yield* listenersIn(events);
  if (typeof ownValue(value, 'isStopped') === 'boolean') yield* subscribersOf(value);
}

/** Whether `listenersOf` stands in for this property. */
export function isBookkeeping(value: object, property: string): boolean {
  return EMITTERS_OWN.test(property) && eventsOf(value) !== undefined;
}

/** Where an `EventEmitter` keeps its listeners, if this is one. */
function eventsOf(value: object): object | undefined {
  const events = typeof ownValue(value, '_eventsCount') === 'number' && ownValue(value, '_events');
  return isObject(events) && !isProxy(events) ? events : undefined;
}

function* listenersIn(events: object): Generator<Listener> {
  for (const key of Reflect.ownKeys(events)) {
    const held = ownValue(events, key);
    const name = textOfKey(key);
    for (const listener of Array.isArray(held) ? held : held ? [held] : []) {
      // `once` adds a wrapper, which names the function that it was given.
      const wrapped = ownValue(listener, 'listener');
      yield { label: `${wrapped ? 'once' : 'on'} ${name}`, value: wrapped ?? listener };
    }
  }
}

function* subscribersOf(subject: object): Generator<Listener> {
  const observers = ownValue(subject, 'observers');
  if (isProxy(observers) || !Array.isArray(observers)) return;
  for (let subscriber of observers) {
    // Each operator in a pipe is one more subscriber on the way to the reader's.
    for (let hops = 0; hops < MOST_OPERATORS && ownValue(subscriber, 'destination'); hops++)
      subscriber = ownValue(subscriber, 'destination');
    const observer = ownValue(subscriber, 'partialObserver');
    if (observer) yield { label: 'subscriber', value: ownValue(observer, 'next') ?? observer };
  }
}
