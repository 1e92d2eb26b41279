// Which of the things that a value holds belong in its box, and whether it needs a box at all.
import { isProxy } from '../../environment/realm.ts';
import { capturedBy, classes, type Reading } from '../tracer/facts.ts';
import { annotationOf } from '../tracer/install.ts';
import { isObject } from '../tracer/links.ts';
import { typeOf } from '../tracer/naming.ts';
import { partsOf } from '../tracer/parts.ts';
import { isBookkeeping, listenersOf } from './listeners.ts';
import { hasHadABox, isReadersFunction } from './titles.ts';

interface Entry {
  label: string;
  value: unknown;
  isAccessor?: boolean;
  /** Set for a variable that a function closes over. */
  reading?: Reading;
}

/** An instance of any other class that the program did not write is the platform's or a library's. */
const OPENED_TYPES = /^(Object|Array|Map|Set|Promise|Proxy|EventTarget|EventEmitter|\w*Error)$/;
/** How far the reader's things are looked for in a library's object, which happens at every step. */
const MOST_SEARCHED = 60;

/** Answers for one step. The program runs between steps, so each needs a new one. */
export class Contents {
  readonly #holdsAnything = new Map<object, boolean>();

  /** A function, or an object of the platform's, gets a box once there is something to put in it. */
  isWorthABox(value: unknown): boolean {
    if (!isObject(value) || value === globalThis) return false;
    let worth = this.#holdsAnything.get(value);
    if (worth === undefined) {
      // Objects of the platform's can hold each other in a ring.
      this.#holdsAnything.set(value, false);
      worth = hasHadABox(value) || isOpenObject(value) || !this.entriesOf(value).next().done;
      this.#holdsAnything.set(value, worth);
    }
    return worth;
  }

  /** Of the platform's and a library's, only what leads to the reader's things. */
  *entriesOf(value: object): Generator<Entry> {
    const isOpen = isOpenObject(value) || isReadersFunction(value);
    const fields = annotationOf(value)?.fields;
    let searched = 0;
    for (const { kind, label, value: held } of partsOf(value)) {
      if (!isOpen && ++searched > MOST_SEARCHED) break;
      if (kind === 'inner' || kind === 'variable' || fields?.test(label) === false) continue;
      if (isBookkeeping(value, label)) continue;
      if (isOpen || isReaders(held) || (kind === 'link' && this.isWorthABox(held)))
        yield { label: asWritten(label), value: held, isAccessor: kind === 'accessor' };
    }
    for (const entry of listenersOf(value)) {
      if (isOpen || isReaders(entry.value)) yield entry;
    }
    for (const reading of isOpen ? capturedBy(value) : []) {
      const { name, isCopy } = reading.fact;
      const label = reading.isOnlyShared ? `${name} (never used here)` : name;
      if (!isCopy) yield { label, value: reading.value, reading };
    }
  }
}

/** With decorators, TypeScript keeps `accessor name` in a field of its own making. */
export function asWritten(field: string): string {
  return field.replace(/^#(.+)_accessor_storage$/, '$1');
}

function isOpenObject(value: object): boolean {
  if (isProxy(value)) return true;
  return typeof value !== 'function' && (isReaders(value) || OPENED_TYPES.test(typeOf(value)));
}

function isReaders(value: unknown): boolean {
  if (!isObject(value) || isProxy(value)) return false;
  return typeof value === 'function'
    ? isReadersFunction(value)
    : classes.has(Object.getPrototypeOf(value));
}
