import type { Hop } from '../protocol.ts';
import { runningModules } from '../tracer/call-stack.ts';
import type { Call } from '../tracer/call.ts';
import { modules, read } from '../tracer/facts.ts';
import { libraryModules, makerOf, variablesIn } from '../tracer/library-facts.ts';
import { textOfKey } from '../tracer/naming.ts';
import { handlersOf, partOfVariable, partsOf, type Part } from '../tracer/parts.ts';
import { isListenedTo, madeSignals } from '../tracer/signal-links.ts';
import { pendingTimers } from '../tracer/timers.ts';
import { HOW, ROOT } from '../wording.ts';

export type Root = Part & Pick<Hop, 'root'>;

const engineGlobals = new Set(Reflect.ownKeys(globalThis));
const engineReflect = new Set(Reflect.ownKeys(Reflect));
/** Absent unless the program uses Node's globals. */
const { process } = globalThis;

/** Those that a reader would look at first come first. `collecting` are the calls that await `collect()`. */
export function findRoots(collecting: Call[]): Root[] {
  const own = [
    ...moduleRoots(),
    ...timerRoots(),
    ...signalRoots(),
    ...globalRoots(),
    ...collecting.map(callRoot),
  ];
  // Where the program has a name of its own for something, a library's name for it adds nothing.
  const named = new Set(own.map(({ value }) => value));
  return [...own, ...libraryRoots().filter(({ value }) => !named.has(value))];
}

function moduleRoots(): Root[] {
  return [...modules].flatMap(([file, { facts, reader }]) => {
    const lasting = read(facts.lasting, reader).filter(({ fact }) => fact.kind !== 'import');
    return [...lasting, ...(runningModules[file]?.readings() ?? [])].map((reading): Root => {
      const { name } = reading.fact;
      const part = partOfVariable(reading, ROOT.moduleVariable(name));
      const lasts = lasting.includes(reading);
      return { ...part, root: 'module', ...(lasts ? { edge: name } : { viaPausedCall: true }) };
    });
  });
}

function libraryRoots(): Root[] {
  return libraryModules.flatMap(({ library, scope, exported }) =>
    [...variablesIn(scope)].map(({ name: edge, value }): Root => {
      const [how, name] = [ROOT.moduleVariable(edge), exported.get(edge)];
      return { kind: 'variable', label: edge, how, value, edge, name, library, root: 'library' };
    }),
  );
}

function signalRoots(): Root[] {
  return madeSignals.flatMap(({ maker, signal, at }): Root[] => {
    const value = maker === 'timeout' ? signal.deref() : undefined;
    if (!isListenedTo(value)) return [];
    const how = ROOT.timeoutSignal(at?.line);
    return [{ kind: 'link', label: maker, how, value, at, root: 'signal' }];
  });
}

function timerRoots(): Root[] {
  return [...pendingTimers.values()].flatMap(({ starter, at, holds }) =>
    holds.map((held, index): Root => {
      const how = ROOT.timer(
        index === 0 ? 'callback' : 'argument',
        at && { starter, line: at.line },
      );
      return { kind: 'link', label: starter, how, value: held.deref(), at, root: 'timer' };
    }),
  );
}

function globalRoots(): Root[] {
  const added = new Set(
    Reflect.ownKeys(globalThis)
      .filter((key) => !engineGlobals.has(key))
      .map(textOfKey),
  );
  const parts: Part[] = [
    ...[...partsOf(globalThis)].filter(
      ({ kind, label }) => kind === 'link' || (kind === 'property' && added.has(label)),
    ),
    ...handlersOf(globalThis, globalThis),
    { kind: 'property', label: 'process', how: HOW.property('process'), value: process },
  ];
  const roots = parts.map((part): Root => ({
    ...part,
    how: ROOT.global(part.how),
    root: 'global',
  }));
  return [...roots, ...metadataRoots()];
}

/** `reflect-metadata` keeps all that it is given behind the functions that it adds to `Reflect`. */
function metadataRoots(): Root[] {
  return [...partsOf(Reflect)].flatMap((part): Root[] => {
    const library = engineReflect.has(part.label) ? undefined : makerOf(part.value);
    return library ? [{ ...part, name: undefined, edge: undefined, library, root: 'global' }] : [];
  });
}

function callRoot(call: Call): Root {
  const how = ROOT.awaitedCollection;
  return { kind: 'link', label: 'collect', how, value: call, at: call.place, root: 'call' };
}
