// Checks that snapshots can be compared: they must differ, and come from one run of one process.
import { listOf } from '../../../tracing/wording.ts';
import { NONE } from '../snapshot/graph.ts';
import { Refusal } from '../snapshot/refusal.ts';
import { indexById, type Census } from './census.ts';
import type { Kinds } from './kinds.ts';
import { UNREACHED } from './walk.ts';

export interface Taken {
  name: string;
  checksum: number;
  census: Census;
}

const FEWEST_IN_COMMON = 50;
/** An id passes to another object only if that takes the very place of a dead one, unseen. */
const MOST_CHANGED = 0.05;

export function assertNotRepeated(earlier: Taken[], name: string, checksum: number): void {
  const twin = earlier.find((taken) => taken.checksum === checksum);
  if (!twin) return;
  const problem =
    twin.name === name
      ? `“${name}” was given twice.`
      : `“${twin.name}” and “${name}” are the same snapshot.`;
  throw new Refusal(
    `${problem} Choose different snapshots, with a round of work between each and the next.`,
  );
}

export function assertOneProcess(series: Taken[], kinds: Kinds): void {
  const pairs = series.flatMap((one, index) =>
    series.slice(index + 1).map((other) => [one, other] as const),
  );
  const apart = pairs.filter(([one, other]) => !numberAlike(one.census, other.census, kinds));
  const [first] = apart;
  if (!first) return;
  const stranger =
    apart.length === 2 && series.find((taken) => apart.every((pair) => pair.includes(taken)));
  const names = (apart.length === 3 ? series : first).map(({ name }) => `“${name}”`);
  const subject = stranger ? `“${stranger.name}” and the other two` : listOf(names);
  throw new Refusal(
    `${subject} number their objects differently, as snapshots from different processes do. Take them all from one running process, without a restart or a reload in between. If you use DevTools, keep it open throughout, since closing it starts the numbering again.`,
  );
}

/** Whether each id stands for the same class or function in both. */
function numberAlike(one: Census, other: Census, { all }: Kinds): boolean {
  const find = indexById(other);
  let [common, changed] = [0, 0];
  for (let node = 0; node < one.ids.length; node++) {
    if (one.parents[node] === UNREACHED) continue;
    const kind = all[one.kindIds[node]!]!;
    if (kind.form !== 'function' && kind.form !== 'instance') continue;
    const again = find(one.ids[node]!);
    if (again === NONE) continue;
    const { form, name } = all[other.kindIds[again]!]!;
    common++;
    if (form !== kind.form || name !== kind.name) changed++;
  }
  return common >= FEWEST_IN_COMMON && changed <= common * MOST_CHANGED;
}
