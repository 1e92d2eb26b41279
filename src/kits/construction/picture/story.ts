import type { BuildTrace, Step } from '../lab/trace.ts';

/** A step, with what the reader is told about it. */
export interface Scene {
  step: Step;
  /** Names and values from the program are at the odd indexes. */
  words: string[];
  mark?: keyof typeof MARKS;
  /** Each field that the step set, with the value that it replaced. */
  changes: Map<string, string | undefined>;
}

export const MARKS = {
  escaped: { symbol: '↗', label: 'this escapes' },
  seen: { symbol: '!', label: 'Seen unfinished' },
  replaced: { symbol: '↺', label: 'Overwritten' },
  threw: { symbol: '✕', label: 'Threw' },
};

/** Marks each interpolated value as code. */
function say(text: TemplateStringsArray, ...code: string[]): string[] {
  return text.flatMap((part, index) => [part, ...code.slice(index, index + 1)]);
}

function join(...phrases: string[][]): string[] {
  return phrases.reduce(
    (words, [first, ...rest]) => [...words.slice(0, -1), `${words.at(-1)}${first}`, ...rest],
    [''],
  );
}

/** The object that went most plainly wrong. An escape comes last, since it may do no harm. */
export function openingBuild(builds: BuildTrace[]): BuildTrace | undefined {
  const marks = builds.map((build) => scenesOf(build).map(({ mark }) => mark));
  const worst = (['threw', 'seen', 'replaced', 'escaped'] as const)
    .map((mark) => marks.findIndex((found) => found.includes(mark)))
    .find((index) => index >= 0);
  return builds[worst ?? 0];
}

export function scenesOf(build: BuildTrace): Scene[] {
  const final = new Map(build.steps.at(-1)?.fields);
  // That a class reads its own field is news only if it got something other than the final value.
  const steps = build.steps.filter(
    (step) => step.type !== 'read' || step.viewer !== 'own' || step.value !== final.get(step.key),
  );
  return steps.map((step, index) => {
    const before = new Map(steps[index - 1]?.fields);
    const changes = new Map(
      step.fields
        .filter(([key, value]) => before.get(key) !== value || isDefinition(step, key))
        .map(([key]) => [key, before.get(key)]),
    );
    return {
      step,
      changes,
      mark: markOf(step, changes),
      words: describe(step, changes, build),
    };
  });
}

function isDefinition(step: Step, key: string): boolean {
  return step.type === 'field' && step.key === key;
}

function isSet(value: string | undefined): value is string {
  return value !== undefined && value !== 'undefined';
}

function markOf(step: Step, changes: Scene['changes']): Scene['mark'] {
  if (step.type === 'threw') return 'threw';
  if (step.type === 'hand-over') return 'escaped';
  if (step.type === 'call') return 'seen';
  if (step.type === 'read' && (step.viewer !== 'own' || !isSet(step.value))) return 'seen';
  // A base and a subclass may each have a #field of one name.
  const isRedefined = step.type === 'field' && !step.key.startsWith('#');
  return isRedefined && isSet(changes.get(step.key)) ? 'replaced' : undefined;
}

function describe(step: Step, changes: Scene['changes'], build: BuildTrace): string[] {
  const isStatic = build.phases[0]?.part === 'statics';
  const by = 'by' in step ? step.by.split('`') : [];
  const now = new Map(step.fields);
  switch (step.type) {
    case 'created':
      return isStatic
        ? say`The class ${build.className} exists, with its methods but no static fields.`
        : say`${`new ${build.className}`} creates the object.`;
    case 'field': {
      const old = step.key.startsWith('#') ? undefined : changes.get(step.key);
      const value = now.get(step.key);
      if (value === undefined) return say`The field ${step.key} is defined.`;
      return isSet(old)
        ? say`The field ${step.key} is defined again, as ${value}. It held ${old}.`
        : say`The field ${step.key} is defined as ${value}.`;
    }
    case 'statement':
      if (changes.size === 0) return say`The line runs, and no field changes.`;
      return join(
        ...[...changes.keys()].map((key, index) =>
          join([index > 0 ? ' ' : ''], say`${key} becomes ${now.get(key) ?? ''}.`),
        ),
      );
    case 'hand-over':
      return join(by, say` hands ${'this'} to ${step.to}.`);
    case 'call':
      return step.viewer === 'override'
        ? join(by, say` calls ${step.method}, in a subclass whose turn has not come.`)
        : join(by, say` calls ${step.method} on the unfinished object.`);
    case 'read': {
      const last = build.steps.at(-1);
      const final = last?.type === 'finished' ? new Map(last.fields).get(step.key) : undefined;
      return join(
        by,
        step.value === undefined
          ? say` reads ${step.key}, which does not exist yet.`
          : say` reads ${step.key} and gets ${step.value}.`,
        final !== undefined && final !== step.value ? say` In the end it is ${final}.` : [''],
      );
    }
    case 'threw':
      return say`Construction ends here, with ${step.error}`;
    case 'finished':
      return isStatic ? say`The class is ready.` : say`${'new'} returns the finished object.`;
  }
}
