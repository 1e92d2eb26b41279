// A field that is read while its object is being built, and that the same construction then sets.
// Or one that is set, and then wiped by its own initializer.
import type { SourceLine } from '../../../runtime/events.ts';
import type { AccessFact, FindingKind, Usage } from '../../findings.ts';
import { stack } from '../../tracer/call-stack.ts';
import { nameOfFunction } from '../../tracer/naming.ts';
import { lineOfField } from '../../tracer/parts.ts';
import { code } from '../../wording.ts';
import { identityOf, peekAt, textOf, type Slot } from '../accesses.ts';
import { isWithin, lineage, nameOf, type Moment } from '../activations.ts';
import { buildOf, isClassBeingBuilt, type Build } from '../builds.ts';
import { inOrder, report, type Rule } from '../rule.ts';

interface EarlyRead {
  slot: Slot;
  moment: Moment;
  usage: Usage;
  kind: FindingKind;
  /** The call by which a constructor reached the code that reads. */
  way: SourceLine | undefined;
}

interface Wipe {
  slot: Slot;
  lost: { text: string; identity: string; moment: Moment | undefined };
  moment: Moment;
  text: string;
}

interface Fields {
  reads: Map<Slot, EarlyRead>;
  /** The last write to each field. One that is deliberately a default may be overridden. */
  writes: Map<Slot, { moment: Moment; identity: string; isDefault: boolean }>;
  wipes: Map<Slot, Wipe>;
  /** Reads of a base class's default, which a subclass may be about to replace. */
  defaults: Map<Slot, EarlyRead & { identity: string; text: string }>;
}

/** Code that does one of these is ready for a field that has no value yet. */
const GUARDED: Usage[] = ['tested', 'defaulted', 'awaited', 'optionally called'];
const USES_A_DEFAULT: Usage[] = ['used', 'stored', 'compared', 'dereferenced', 'called'];
const THROWS: Usage[] = ['dereferenced', 'filled', 'called', 'bound'];

const fields = new WeakMap<object, Fields>();

function fieldsOf(object: object): Fields | undefined {
  if (!buildOf(object) && !isClassBeingBuilt(object)) return undefined;
  if (!fields.has(object))
    fields.set(object, {
      reads: new Map(),
      writes: new Map(),
      wipes: new Map(),
      defaults: new Map(),
    });
  return fields.get(object);
}

export const tooEarly: Rule = {
  read({ object, slot, value, usage, fact, moment }) {
    const known = fieldsOf(object);
    if (!known || !slot.key || known.reads.has(slot)) return;
    if (value !== undefined) {
      const isDefault = known.writes.get(slot)?.moment.by.fn.kind === 'initializer';
      if (!isDefault || known.defaults.has(slot) || !USES_A_DEFAULT.includes(usage)) return;
      const read = { slot, moment, usage, identity: identityOf(value), text: textOf(value) };
      return void known.defaults.set(slot, { ...read, ...circumstances(object, fact, moment) });
    }
    // Even a test of a private field throws, before that field exists.
    const throws = slot.key.startsWith('#') && !known.writes.has(slot);
    if (GUARDED.includes(usage) && !throws) return;
    const read = { slot, moment, usage: throws ? 'dereferenced' : usage } as const;
    known.reads.set(slot, { ...read, ...circumstances(object, fact, moment) });
    if (typeof object === 'function' && THROWS.includes(read.usage)) reportNeverSet(object);
  },

  write({ object, slot, value, fact, moment }) {
    const known = fieldsOf(object);
    if (!known) return;
    const isDefault = moment.by.fn.kind === 'constructor' && fact.written !== 'given';
    known.wipes.delete(slot);
    known.writes.set(slot, { moment, identity: identityOf(value), isDefault });
    // An update, such as `count++`, builds on the missing value and does not supply it.
    if (fact.written !== 'updated') noteSet(object, known, slot, value, moment);
  },
};

/** A field's initializer has given `value`, which is about to replace whatever is there. */
export function noteField(object: object, slot: Slot, value: unknown, moment: Moment): void {
  const known = fieldsOf(object);
  if (!known) return;
  const key = slot.key as string;
  const [old] = Object.hasOwn(object, key) ? peekAt(object, key) : [];
  const last = known.writes.get(slot);
  const writer = last?.identity === identityOf(old) ? last : undefined;
  const isOverride = writer?.isDefault && value !== undefined;
  if (old !== undefined && !Object.is(old, value) && !isOverride) {
    const lost = { text: textOf(old), identity: identityOf(old), moment: writer?.moment };
    known.wipes.set(slot, { slot, lost, moment, text: textOf(value) });
  }
  const read = known.defaults.get(slot);
  // An initializer may build on the default that it replaces.
  if (
    read &&
    isOverride &&
    read.identity !== identityOf(value) &&
    !isWithin(read.moment.by, moment.by)
  ) {
    const end = `Only then did ${nameOf(moment.by)} set it to ${textOf(value)}.`;
    reportRead(object, { ...read, kind: 'early-read' }, [moment, end], read.text);
  }
  known.defaults.delete(slot);
  known.writes.set(slot, { moment, identity: identityOf(value), isDefault: true });
  noteSet(object, known, slot, value, moment);
}

function circumstances(
  object: object,
  fact: AccessFact,
  { by }: Moment,
): Pick<EarlyRead, 'kind' | 'way'> {
  const builder = stack.findLast(({ fn, self }) => fn.kind !== 'function' && self[0] === object);
  const way = builder && builder.fn !== by.fn ? builder.place : undefined;
  if (typeof object === 'function') return { kind: 'early-static', way };
  const calls = lineage(by);
  const depth = calls.findIndex(({ fn }) => fn === builder?.fn);
  const inside = calls.slice(0, Math.max(0, depth));
  if (!fact.isOnThis || inside.some(({ access }) => !access?.isOnThis))
    return { kind: 'early-escape', way };
  const classOf = (name = ''): string => name.replace(/^new |.* of |\..*/g, '');
  const isOverride = inside.some(({ fn }) => classOf(fn.name) !== classOf(builder?.fn.name));
  return { kind: isOverride ? 'early-override' : 'early-read', way };
}

function noteSet(object: object, known: Fields, slot: Slot, value: unknown, set: Moment): void {
  const read = known.reads.get(slot);
  if (!read || value === undefined) return;
  known.reads.delete(slot);
  // A call that reads a field and then sets it is supplying a default.
  const { by, at } = read.moment;
  if (lineage(by).includes(set.by) && (set.by.fn.kind === 'function' || at.line === set.at.line))
    return;
  if (set.by.fn.kind === 'function' && lineage(set.by).includes(by) && by.fn.kind === 'function')
    return;
  reportRead(object, read, [set, `Only then did ${nameOf(set.by)} set it to ${textOf(value)}.`]);
}

function reportRead(object: object, read: EarlyRead, end: [Moment, string], found?: string): void {
  const { slot, moment, kind, way } = read;
  const build = buildOf(object);
  const owner = build
    ? `the ${code(build.type)} was still being built`
    : `the static fields of ${code(nameOfFunction(object))} were still being set`;
  const handedOver = build?.handedOver;
  report(moment.at, {
    kind,
    summary: `${nameOf(moment.by)} read ${slot.name} while ${owner}, before that field had ${found ? 'its own' : 'a'} value.`,
    events: inOrder(
      build && [build.began, `${code(`new ${build.type}`)} began.`],
      handedOver && handedOver.moment.order < moment.order
        ? [handedOver.moment, `\`this\` was handed to ${code(handedOver.to)}.`]
        : way && [
            { at: way, order: moment.order - 0.5 },
            `${build ? 'The construction' : 'A static initializer'} called other code from here.`,
          ],
      [
        moment,
        `${nameOf(moment.by)} read ${slot.name}, ${found ? `and got the base class’s ${found}` : 'which had no value yet'}.`,
      ],
      end,
    ),
    step: moment.step,
  });
}

/** For a read that throws, so that the line which would have set the field is never reached. */
function reportNeverSet(object: object): void {
  for (const read of fields.get(object)?.reads.values() ?? []) {
    const at = lineOfField(object, read.slot.key as string);
    if (!at || !THROWS.includes(read.usage)) continue;
    const text = `That threw, before anything had set the field, which is declared here.`;
    reportRead(object, read, [{ ...read.moment, at, order: Infinity }, text]);
  }
}

export function judgeFields(object: object, build: Build, threw: boolean): void {
  if (threw) reportNeverSet(object);
  for (const { slot, lost, moment, text } of fields.get(object)?.wipes.values() ?? []) {
    if (threw || identityOf(peekAt(object, slot.key)[0]) === lost.identity) continue;
    report(moment.at, {
      kind: 'wiped-field',
      summary: `${slot.name} of the ${code(build.type)} was set, and then its declaration replaced that value with ${text}.`,
      events: inOrder(
        [build.began, `${code(`new ${build.type}`)} began.`],
        lost.moment && [lost.moment, `${nameOf(lost.moment.by)} set ${slot.name} to ${lost.text}.`],
        [moment, `The field’s declaration ran, and replaced ${lost.text} with ${text}.`],
      ),
      step: moment.step,
    });
  }
  fields.delete(object);
}
