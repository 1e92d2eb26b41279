// Two callers that take turns at one slot, while each is paused.
import type { AccessFact, Usage } from '../../findings.ts';
import { identityOf, textOf, type Access, type Slot } from '../accesses.ts';
import { flowApart, isWithin, nameOf, type Activation, type Moment } from '../activations.ts';
import { inOrder, report, type Rule } from '../rule.ts';

interface Visit {
  moment: Moment;
  fact: AccessFact;
  /** Absent for a write. */
  usage?: Usage;
  identity: string;
  text: string;
}

interface History {
  /** The latest, oldest first. */
  visits: Visit[];
  /** A call has read another's value. It is an account only if the other reads at that line too. */
  crossing?: { other: Activation; fact: AccessFact; report(): void };
}

const MOST_VISITS = 48;
const ONLY_LOOKS: (Usage | undefined)[] = ['tested', 'compared'];
const histories = new WeakMap<Slot, History>();

const isWrite = ({ usage }: Visit): boolean => usage === undefined;
const visitsOf = (flow: Activation, visits: Visit[]): Visit[] =>
  visits.filter(({ moment }) => isWithin(moment.by, flow));

function record({ slot, value, fact, moment }: Access, usage?: Usage): [History, Visit] {
  const history = histories.get(slot) ?? { visits: [] };
  histories.set(slot, history);
  const visit = { moment, fact, usage, identity: identityOf(value), text: textOf(value) };
  if (history.visits.push(visit) > MOST_VISITS) history.visits.shift();
  return [history, visit];
}

export const interleaving: Rule = {
  read(read) {
    if (read.fact.usage === 'called' && read.fact.form === 'property') return;
    const [history, visit] = record(read, read.usage);
    const { crossing } = history;
    if (crossing?.fact === read.fact && isWithin(read.moment.by, crossing.other)) crossing.report();
    if (!ONLY_LOOKS.includes(read.usage) && !read.fact.written)
      findCrossing(read.slot, history, visit);
  },

  write(write) {
    const [{ visits }, visit] = record(write);
    const isRemoval = write.value === undefined || write.value === null;
    if (!isRemoval) findOverlap(write.slot, visits.slice(0, -1), visit);
  },
};

/** What a write that follows these visits rests on. For `balance -= amount`, that is any comparison which allowed it. */
function basisOf(visits: Visit[]): Visit | undefined {
  const [last, earlier] = visits.filter(({ usage }) => usage !== 'logged').reverse();
  const isAllowed =
    last?.fact.written === 'updated' && !isWrite(last) && earlier?.usage === 'compared';
  return isAllowed && earlier.moment.by === last.moment.by ? earlier : last;
}

/** Two calls read the same value, and each then wrote without reading again. */
function findOverlap(slot: Slot, before: Visit[], second: Visit): void {
  const first = before.findLast(isWrite);
  if (!first || first.moment.turn === second.moment.turn) return;
  const one = flowApart(first.moment.by, second.moment.by);
  const two = flowApart(second.moment.by, first.moment.by);
  if (!one || !two) return;
  const upToFirst = before.slice(0, before.indexOf(first));
  const [firstRead, secondRead] = [
    basisOf(visitsOf(one, upToFirst)),
    basisOf(visitsOf(two, before)),
  ];
  if (!firstRead || !secondRead || isWrite(firstRead) || isWrite(secondRead)) return;
  if (secondRead.moment.order > first.moment.order || firstRead.identity !== secondRead.identity)
    return;
  if (first.identity === firstRead.identity || second.identity === secondRead.identity) return;
  // A constant does not depend on what was read, unless the read was the test of whether to write it.
  const isSameTest =
    first.fact === second.fact && secondRead.usage === 'tested' && !second.fact.hasOtherCause;
  if ([first, second].some(({ fact }) => fact.written === 'constant') && !isSameTest) return;

  const [a, b] = callers(one, two);
  report(second.moment.at, {
    kind: 'overlap',
    summary: `${a} and ${b} both read ${slot.name} before either had written it, and then both wrote it.`,
    events: inOrder(
      [firstRead.moment, `${a} read ${firstRead.text}.`],
      [secondRead.moment, `${b} read ${secondRead.text}.`],
      [first.moment, `${a} wrote ${first.text}.`],
      [
        second.moment,
        `${b} wrote ${second.text}, without ${secondRead.usage === 'compared' ? 'comparing' : 'reading'} again.`,
      ],
    ),
    step: second.moment.step,
  });
}

/** A call wrote, another overwrote that from the same line, and the first has now read it back. */
function findCrossing(slot: Slot, history: History, read: Visit): void {
  const { visits } = history;
  const theirs = visits.findLast(isWrite);
  if (!theirs || theirs.moment.turn === read.moment.turn || theirs.fact.written === 'updated')
    return;
  const one = flowApart(read.moment.by, theirs.moment.by);
  const other = flowApart(theirs.moment.by, read.moment.by);
  if (!one || !other) return;
  const [own, others] = [visitsOf(one, visits), visitsOf(other, visits)];
  const mine = own.findLast(isWrite);
  if (mine?.fact !== theirs.fact || mine.identity === theirs.identity) return;
  // One that reads before it writes is a counter or a queue, and one that compares knows of the others.
  if (own.some((visit) => visit.moment.order < mine.moment.order && !isWrite(visit))) return;
  if (own.some(({ usage }) => ONLY_LOOKS.includes(usage))) return;

  const [a, b] = callers(one, other);
  const tell = (): void =>
    void report(mine.moment.at, {
      kind: 'crossed-callers',
      summary: `${a} put a value in ${slot.name}, and later read back the one that ${b} had put there.`,
      events: inOrder(
        [mine.moment, `${a} wrote ${mine.text}.`],
        [
          theirs.moment,
          `${b} replaced that with ${theirs.text === mine.text ? 'its own' : theirs.text}.`,
        ],
        [read.moment, `${a} read ${slot.name}, and got the other’s value.`],
      ),
      step: read.moment.step,
    });
  if (others.some(({ fact }) => fact === read.fact)) tell();
  else history.crossing ??= { other, fact: read.fact, report: tell };
}

/** Names that tell two calls apart. */
function callers(one: Activation, other: Activation): [string, string] {
  const [a, b] = [nameOf(one), nameOf(other)];
  if (a !== b) return [a, b];
  return one.began < other.began
    ? [`the earlier call of ${a}`, 'the later call']
    : [`the later call of ${a}`, 'the earlier call'];
}
