// Tells each rule what a run does, and sends the page what they find.
import { host } from '../../runtime/host.ts';
import { realm } from '../../environment/realm.ts';
import { MOST_DIAGNOSED_STEPS, type AccessFact, type Diagnosis, type Stop } from '../findings.ts';
import { currentLine, observer, stack, stackProbes } from '../tracer/call-stack.ts';
import type { Call } from '../tracer/call.ts';
import { installTracer } from '../tracer/install.ts';
import { isObject } from '../tracer/links.ts';
import { keepBuiltIns } from '../tracer/pristine.ts';
import { accessProbes, slotOf } from './accesses.ts';
import { activationOf, follow, noteOrigins, now } from './activations.ts';
import {
  buildsObserver,
  endAbandonedBuilds,
  followBuilds,
  leaveInitializer,
  noteHandOver,
} from './builds.ts';
import { followClosings, noteReturnToPool } from './closings.ts';
import { accesses, noteFacts } from './facts.ts';
import { keepVariablesOf } from './holding.ts';
import { losePatience } from './patience.ts';
import { findings, findingsObserver, type Rule } from './rule.ts';
import { circularConstruction } from './rules/circular-construction.ts';
import { closedButHeld } from './rules/closed-but-held.ts';
import { deadlock, noteResult } from './rules/deadlock.ts';
import { droppedNext, noteNext } from './rules/dropped-next.ts';
import { earlyCopy, noteCopy } from './rules/early-copy.ts';
import { failedConstruction, noteFailure } from './rules/failed-construction.ts';
import { importCycles, isSettled, noteNeed } from './rules/import-cycles.ts';
import { interleaving } from './rules/interleaving.ts';
import { notReady } from './rules/not-ready.ts';
import { storedFailure } from './rules/stored-failure.ts';
import { judgeFields, noteField, tooEarly } from './rules/too-early.ts';
import { usedAfterClosing } from './rules/used-after-closing.ts';

const RULES: Rule[] = [
  tooEarly,
  importCycles,
  earlyCopy,
  circularConstruction,
  deadlock,
  failedConstruction,
  // It keeps the record that the next two read, so it comes before them.
  followClosings,
  usedAfterClosing,
  closedButHeld,
  storedFailure,
  droppedNext,
  interleaving,
  notReady,
];

const { trace } = host();
// The pictures are drawn from the plain run.
host().trace = () => {};

const withBuiltIns = keepBuiltIns();
let steps = 0;
const pausedCalls = new Set<number>();
let failure: { error: unknown; call: Call | undefined } | undefined;
let state: 'watching' | 'busy' | 'over' = 'watching';

function send(more: Omit<Diagnosis, 'findings'>): void {
  trace('diagnosis', { findings: findings(), ...more } satisfies Diagnosis);
}

function stopOf({ error, call }: NonNullable<typeof failure>): Stop {
  const isOverflow = /call stack|too much recursion/i.test(String(error));
  return { why: isOverflow ? 'overflow' : 'error', at: call?.place };
}

function finish(reason?: Stop): void {
  if (state === 'over') return;
  const stopped = failure ? stopOf(failure) : reason;
  state = 'over';
  observer.hear = () => {};
  try {
    withBuiltIns(() => {
      endAbandonedBuilds();
      for (const rule of RULES) rule.finish?.(!stopped);
      send({ isFinal: true, stopped });
    });
  } catch (error) {
    send({ isFinal: true, stopped: stopOf({ error, call: undefined }) });
  }
}

/** A fault in a rule must not become an exception in the program, nor pass for a clean result. */
function guarded(work: () => void): void {
  if (state !== 'watching') return;
  if (++steps > MOST_DIAGNOSED_STEPS) return finish({ why: 'steps', at: currentLine() });
  state = 'busy';
  try {
    withBuiltIns(work);
    state = 'watching';
  } catch (error) {
    // There may be no room on the stack to do more. The state stays busy, so the rules hear nothing further.
    failure = { error, call: stack[stack.length - 1] };
  }
}

const factOf = (id: number): AccessFact => accesses[id] as AccessFact;

noteOrigins();
installTracer({
  facts: noteFacts,
  ...accessProbes(
    {
      touch: (...values) => RULES.forEach((rule) => rule.touch?.(...values)),
      read: (read) => RULES.forEach((rule) => rule.read?.(read)),
      write: (write) => RULES.forEach((rule) => rule.write?.(write)),
    },
    guarded,
  ),

  called(result: unknown, name: string): unknown {
    guarded(() => noteResult(result, name));
    return result;
  },

  needs(id: number): void {
    if (!isSettled(factOf(id))) guarded(() => noteNeed(factOf(id)));
  },

  hands(object: unknown, id: number): unknown {
    guarded(() => {
      noteHandOver(object, factOf(id));
      noteReturnToPool(factOf(id));
    });
    return object;
  },

  nexts(result: unknown, id: number): unknown {
    guarded(() => noteNext(result, factOf(id)));
    return result;
  },

  leave(depth: number, value: unknown): unknown {
    guarded(() => {
      const call = stack.slice(depth, depth + 2).find(({ fn }) => fn.kind === 'initializer');
      const [object, name] = [call?.self[0], call?.site?.field];
      if (!call || !isObject(object)) return;
      const slot = name && slotOf(object, name, { form: 'property', name });
      if (slot) {
        const moment = now(call.place, activationOf(call));
        noteField(object, slot, value, moment);
        noteCopy({ object, slot, value, moment });
      }
      leaveInitializer(call);
    });
    return stackProbes.leave(depth, value);
  },
});

observer.hear = (happening, call, awaited) =>
  guarded(() => {
    const activation = follow(happening, call);
    if (happening === 'await') pausedCalls.add(call.id);
    else pausedCalls.delete(call.id);
    followBuilds(happening, call);
    for (const rule of RULES) rule.hear?.(happening, call, activation, awaited);
    if (call.fn.kind === 'module' && call.fn.file === realm.program.entry && happening === 'exit')
      keepVariablesOf(call);
  });

buildsObserver.ended = (object, build, threw) => {
  judgeFields(object, build, threw);
  if (threw) noteFailure(object, build);
};
// In case the run is ended from outside, before it can finish.
findingsObserver.changed = () => void (state !== 'over' && send({ isFinal: false }));
host().onIdle(() => finish());
losePatience(() => pausedCalls.size > 0, finish);
