// Sends the page each step of a run, as what has changed since the last.
import { host } from '../../runtime/host.ts';
import { LIMITS } from '../../runtime/limits.ts';
import { MOST_STEPS, type Box, type Row, type StepDelta, type StepEvent } from '../protocol.ts';
import { observer, stack, type Happening } from '../tracer/call-stack.ts';
import type { Call } from '../tracer/call.ts';
import { noteRegistries, noteStacks } from '../tracer/container-links.ts';
import { installTracer } from '../tracer/install.ts';
import { nameOfCall } from '../tracer/naming.ts';
import { keepBuiltIns } from '../tracer/pristine.ts';
import { pendingTimers } from '../tracer/timers.ts';
import { code } from '../wording.ts';
import { Boxes } from './boxes.ts';

const MOST_LISTED = 12;
/** What an event adds to the JSON of its data. */
const ENVELOPE = 50;

installTracer();
noteRegistries();
noteStacks();
const withBuiltIns = keepBuiltIns();

const { trace } = host();
// Unlike an assignment, this does not throw if the program has frozen its target.
const { set } = Reflect;
// The pictures are drawn from the plain run, and would only use up the room for steps.
host().trace = () => {};

/** As text, so that a call which nothing can resume is still collected. */
const waiting = new Map<number, string>();
/** Weakly, for the same reason. Those at a `yield` are here too. */
const paused = new Map<number, WeakRef<Call>>();
let sent = new Map<string, Box>();
let lists = '';
let steps = 0;
let room: number = LIMITS.traceBytes - 2 * ENVELOPE;

observer.hear = (happening, call, subject) => {
  // A call is entered before its first line has said where it is.
  if (happening === 'enter') return;
  // The reader wrote a declaration, which does not return.
  if (happening === 'exit' && call.fn.declares) return;
  const { hear } = observer;
  // Deep recursion can overflow the stack in here, and a step must not begin inside another.
  observer.hear = () => {};
  // Reading a variable that is not yet initialized throws, and most of the cost is the stack trace.
  const { stackTraceLimit } = Error;
  let goesOn = true;
  try {
    set(Error, 'stackTraceLimit', 0);
    withBuiltIns(() => (goesOn = sendStep(happening, call, subject)));
  } finally {
    set(Error, 'stackTraceLimit', stackTraceLimit);
    if (goesOn) observer.hear = hear;
  }
};

/** False once the trace is full. */
function sendStep(happening: Happening, call: Call, value: unknown): boolean {
  const subject = call.site?.subject ?? '';
  if (happening === 'await')
    waiting.set(call.id, `${nameOfCall(call)} awaits ${code(subject)}, at ${placeOf(call.place)}`);
  else waiting.delete(call.id);

  const pauses = happening === 'await' || happening === 'yield';
  if (pauses && call.fn.kind !== 'module') paused.set(call.id, new WeakRef(call));
  else paused.delete(call.id);

  const boxes = new Boxes(pausedCalls(), happening === 'resume' ? value : undefined).all;
  const changed: Record<string, Box | null> = {};
  for (const key of sent.keys()) if (!boxes.has(key)) changed[key] = null;
  for (const [key, box] of boxes) if (!looksAlike(box, sent.get(key))) changed[key] = box;

  const now = {
    stack: stack.slice(-MOST_LISTED).map(({ fn }) => fn.name),
    waiting: [...[...waiting.values()].slice(0, MOST_LISTED), ...timers()],
  };
  const nowAsText = JSON.stringify(now);
  const step: StepDelta = {
    at: call.place,
    note: noteOn(happening, call),
    isPause: pauses || happening === 'resume' || undefined,
    call: call.id,
    depth: stack.length,
    ...(nowAsText === lists ? {} : now),
    boxes: changed,
  };
  room -= JSON.stringify(step).length + ENVELOPE;
  const cut = ++steps > MOST_STEPS ? 'steps' : room < 0 ? 'size' : undefined;
  trace('step', (cut ? { cut } : step) satisfies StepEvent);
  sent = boxes;
  lists = nowAsText;
  return !cut;
}

function* pausedCalls(): Generator<Call> {
  for (const [id, weak] of paused) {
    const call = weak.deref();
    if (call) yield call;
    else paused.delete(id);
  }
}

/** A key has one title for the whole run, so only its state and its rows can differ. */
function looksAlike({ state, rows }: Box, before: Box | undefined): boolean {
  return (
    rows.length === before?.rows.length &&
    state === before.state &&
    rows.every(({ name, text, ref, uninitialized }, index) => {
      const old = before.rows[index] as Row;
      return (
        name === old.name &&
        text === old.text &&
        ref === old.ref &&
        uninitialized === old.uninitialized
      );
    })
  );
}

function timers(): string[] {
  return [...pendingTimers.values()]
    .flatMap(({ starter, delay, at }) =>
      at ? `\`${starter}\` of ${delay} ms, from ${placeOf(at)}` : [],
    )
    .slice(0, MOST_LISTED);
}

function placeOf({ file, line }: StepDelta['at']): string {
  return `${file}:${line}`;
}

function noteOn(happening: Happening, call: Call): string | undefined {
  const name = call.fn.kind === 'constructor' ? code(call.fn.name) : nameOfCall(call);
  switch (happening) {
    case 'await':
      return `${name} pauses at this \`await\``;
    case 'yield':
      return `${name} pauses at this \`yield\``;
    case 'resume':
      return `${name} goes on from here`;
    case 'exit':
      if (call.fn.kind === 'module') return `${name} has run to its end`;
      return `${name} ${call.result.length > 0 ? 'returns' : 'ends with an exception'}`;
    default:
      return undefined;
  }
}
