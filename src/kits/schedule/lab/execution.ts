import { host, type SourceLine } from '../../../runtime/host.ts';
import type { EventLoop } from './event-loop.ts';
import { brokenRule, describeError, readState } from './inspection.ts';
import type { Ending, Moment, Move, Wait } from './moment.ts';
import { planOf, ScheduleError, SETUP_LANE, type Plan, type Scenario } from './scenario.ts';

interface NamedLock {
  name: string;
}

interface Parked {
  move: Move;
  lock?: NamedLock;
  resume: () => void;
}

interface OpenAwait {
  task: string;
  at?: SourceLine;
  /** Awaits of one call chain share a burst, innermost first. */
  burst: number;
}

/** The lines that one step asked for. Replays reuse them, since reading a stack is slow. */
export type LineCache = (SourceLine | undefined)[];

const LINES_PER_STEP = 5;

/** One call of a scenario, advanced a step at a time. */
export class Execution {
  runningTask: string | undefined;
  plan: Plan = { tasks: [], rules: [], watchers: [] };
  readonly #loop: EventLoop;
  readonly #parked = new Set<Parked>();
  readonly #unfinished = new Set<string>();
  readonly #holders = new Map<NamedLock, string>();
  readonly #awaits = new Set<OpenAwait>();
  #burst = 0;
  #lines: LineCache = [];
  #linesRead = 0;
  #printed: string[] = [];
  #crash: string | undefined;
  #refusal: ScheduleError | undefined;

  constructor(loop: EventLoop) {
    this.#loop = loop;
  }

  async setUp(scenario: Scenario): Promise<void> {
    let planning: Promise<Plan> | undefined;
    let settled = false;
    const onSettled = (): void => void (settled = true);
    await this.#runAs(SETUP_LANE, [], () => {
      planning = planOf(scenario);
      planning.then(onSettled, onSettled);
    });
    while (!settled) {
      // The scenario is awaiting something, and no task exists yet to compete with it.
      const [next] = this.#ready();
      await this.#runAs(SETUP_LANE, [], () => next && this.#resume(next));
    }
    this.plan = (await planning) ?? this.plan;
    for (const { name, at, run } of this.plan.tasks) {
      this.#unfinished.add(name);
      const resume = (): void =>
        void run()
          .catch((error: unknown) => (this.#crash ??= `${name} threw ${describeError(error)}`))
          .then(() => this.#unfinished.delete(name));
      this.#parked.add({ move: { task: name, kind: 'start', at }, resume });
    }
  }

  /** Makes the move at `index` of the current moment. */
  async step(index: number, lines: LineCache): Promise<void> {
    const chosen = this.#readyByLane()[index];
    if (!chosen) throw new RangeError(`There is no move ${index}.`);
    this.#printed = [];
    await this.#runAs(chosen.move.task, lines, () => this.#resume(chosen));
    if (this.#refusal) throw this.#refusal;
  }

  /** The move that has waited longest. Preferring it lets a polling loop come to an end. */
  fairestMove(): number {
    const [oldest] = this.#ready();
    return this.#readyByLane().findIndex((parked) => parked === oldest);
  }

  moment(): Moment {
    this.runningTask = undefined;
    const moves = this.#readyByLane().map(({ move }) => move);
    const waits = [...this.#unfinished]
      .filter((task) => !moves.some((move) => move.task === task))
      .map((task) => this.#waitOf(task));
    const ending = this.#ending(moves, waits);
    return { moves, waits, state: readState(this.plan), printed: this.#printed, ending };
  }

  park(resume: () => void, label?: string, lock?: NamedLock): void {
    const kind = lock ? 'lock' : 'pause';
    this.#parked.add({ move: { task: this.#lane(), kind, label, at: this.#line() }, lock, resume });
  }

  tryLock(lock: NamedLock): boolean {
    if (this.#holders.has(lock)) return false;
    this.#holders.set(lock, this.#lane());
    return true;
  }

  unlock(lock: NamedLock): boolean {
    return this.#holders.delete(lock);
  }

  /** Records that the running task awaits a promise. Call the result just before it resumes. */
  noteAwait(): () => void {
    const open = { task: this.#lane(), at: this.#line(), burst: this.#burst };
    this.#awaits.add(open);
    return () => {
      this.#awaits.delete(open);
      this.#burst++;
      this.runningTask = open.task;
    };
  }

  print(text: string): void {
    if (this.#printed.length < LINES_PER_STEP) this.#printed.push(text);
    else this.#printed[LINES_PER_STEP] = '(more lines were dropped)';
  }

  refuseTimer(name: string): void {
    const at = host().callerLine();
    // Kept, not thrown: the task could catch it.
    this.#refusal ??= new ScheduleError(
      `${this.#lane()} called ${name}()${at ? ` at ${at.file}:${at.line}` : ''}, and the explorer ` +
        'cannot put real time in order. Use await pause() in its place.',
    );
  }

  async #runAs(task: string, lines: LineCache, action: () => void): Promise<void> {
    this.#lines = lines;
    this.#linesRead = 0;
    // Deferred, so that the explorer's own awaits are not taken for the task's.
    void Promise.resolve().then(() => {
      this.runningTask = task;
      action();
    });
    await this.#loop.settle();
    this.runningTask = undefined;
  }

  #resume(parked: Parked): void {
    this.#parked.delete(parked);
    if (parked.lock) this.tryLock(parked.lock);
    parked.resume();
  }

  #lane(): string {
    return this.runningTask ?? SETUP_LANE;
  }

  #line(): SourceLine | undefined {
    if (this.#linesRead === this.#lines.length) this.#lines.push(host().callerLine());
    return this.#lines[this.#linesRead++];
  }

  #ready(): Parked[] {
    return [...this.#parked].filter(({ lock }) => !lock || !this.#holders.has(lock));
  }

  #readyByLane(): Parked[] {
    const lane = ({ move }: Parked): number =>
      this.plan.tasks.findIndex(({ name }) => name === move.task);
    return this.#ready().sort((a, b) => lane(a) - lane(b));
  }

  #waitOf(task: string): Wait {
    const parked = [...this.#parked].find(({ move }) => move.task === task);
    if (parked?.lock) {
      const on = `${parked.lock.name}, held by ${this.#holders.get(parked.lock)}`;
      return { task, kind: 'lock', on, at: parked.move.at };
    }
    const [innermost] = [...this.#awaits]
      .filter((open) => open.task === task && open.at)
      .sort((a, b) => b.burst - a.burst);
    return { task, kind: 'promise', on: 'a promise', at: innermost?.at };
  }

  #ending(moves: Move[], waits: Wait[]): Ending | undefined {
    const broken = this.#crash ?? brokenRule(this.plan, 'always');
    if (broken) return { kind: 'bug', reason: broken };
    if (moves.length > 0) return undefined;
    if (waits.length > 0) {
      const stuck = waits.map(({ task, on }) => `${task} waits for ${on}`);
      return { kind: 'deadlock', reason: `Deadlock: ${stuck.join('; ')}` };
    }
    const reason = brokenRule(this.plan, 'atEnd');
    return reason ? { kind: 'bug', reason } : { kind: 'pass' };
  }
}
