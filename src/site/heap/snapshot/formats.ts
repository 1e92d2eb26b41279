// Tells a V8 heap snapshot from the files that are most often mistaken for one, by its first bytes.
import { PROBLEMS } from './refusal.ts';

const SNAPSHOT_START = '{"snapshot":';
const TAKE_ONE = 'Take a heap snapshot in Node, Chrome or Edge';

const FIREFOX = `is in the format of Firefox, which this page cannot read. Open it in Firefox’s Memory panel, or take the snapshots again in Chrome or Edge.`;
const OTHER_FORMATS: [start: RegExp, problem: string][] = [
  [
    /^.{0,16}(!FastSerialization|Nettrace)/s,
    'is in a format of .NET, which this page cannot read. Open it in Visual Studio or PerfView. For a .gcdump file, dotnet-gcdump report also prints the counts.',
  ],
  [
    /^(MDMP|.ELF)/s,
    `is a program or a dump of a whole process, not a heap snapshot. Open a dump of .NET with dotnet-dump. ${TAKE_ONE} for this page.`,
  ],
  [
    /^\{"version":\d+,"type":"(Inspector|GCDebugging)"/,
    `is in the format of Safari and Bun, which this page cannot read. ${TAKE_ONE}.`,
  ],
  [
    /^\{"head":/,
    'is a sampling profile of allocations, which does not say who holds what. In DevTools, choose “Heap snapshot” as the type. In Node, use writeHeapSnapshot in place of --heap-prof.',
  ],
  [
    /^\{"(nodes":\[\{|traceEvents")/,
    `is a profile of time, not a heap snapshot. ${TAKE_ONE}: in DevTools, that is done in the Memory panel.`,
  ],
  [/^PK[^ -~]{2}/, 'is a zip archive. Unpack it, and choose the snapshots that it holds.'],
  [/^.{257}ustar/s, 'is a tar archive. Unpack it, and choose the snapshots that it holds.'],
];

/** Nothing if `start`, which is already unpacked, is the start of a snapshot. */
export function problemWithFormat(name: string, start: Uint8Array): string | undefined {
  if (start.length === 0) return PROBLEMS.empty;
  const text = String.fromCharCode(...start);
  const compact = text.replace(/^\xEF\xBB\xBF|\s/g, '');
  if (compact.startsWith(SNAPSHOT_START)) return undefined;
  if (compact && SNAPSHOT_START.startsWith(compact)) return PROBLEMS.cut;
  const known = OTHER_FORMATS.find(([pattern]) => pattern.test(text) || pattern.test(compact));
  if (known) return known[1];
  if (/\.fxsnapshot\b/.test(name) || startsAsFirefox(start)) return FIREFOX;
  return `is not a heap snapshot. ${TAKE_ONE}, and choose the .heapsnapshot file that it makes.`;
}

/** Its first message is a length, the tag of field 1, and a time whose last byte alone is under 128. */
function startsAsFirefox(start: Uint8Array): boolean {
  const [length = 0, tag] = start;
  if (tag !== 8 || length < 6 || length > 11) return false;
  return start.subarray(2, length + 1).findIndex((byte) => byte < 128) === length - 2;
}
