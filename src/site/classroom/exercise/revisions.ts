// Tells a student that an exercise differs from the one that they worked on, and offers the way back.
import { diffWordsWithSpace } from 'diff';
import { details, element } from '../../../dom/element.ts';
import { drawTime } from '../../../dom/saved-code.ts';
import { deviceStore } from '../../../reader/device-store.ts';
import { fingerprint, readDrafts } from '../../../reader/drafts.ts';
import { noteVersion, readVersions } from '../../../reader/exercise-versions.ts';
import {
  idOf,
  NEW_ID,
  unpackExercise,
  workPathOf,
  type Exercise,
} from '../../../reader/exercise.ts';

/** Each part that can change, as text. */
const PARTS: Record<string, (exercise: Exercise) => string> = {
  title: ({ title }) => title,
  task: ({ task }) => task,
  hints: ({ hints }) => hints.join('\n'),
  starter: ({ files, readOnly }) =>
    Object.keys(files)
      .sort()
      .map((name) => `// ${name}${readOnly.includes(name) ? ' (read-only)' : ''}\n${files[name]}`)
      .join('\n'),
  check: ({ check }) => check,
};

export async function followRevisions(
  sandbox: HTMLElement,
  exercise: Exercise,
  packed: string,
): Promise<HTMLElement | undefined> {
  const id = idOf(exercise);
  const versions = readVersions(deviceStore, id);
  const note = (): void => noteVersion(deviceStore, exercise, packed);
  sandbox.addEventListener('lab-saved', note);

  const [last] = versions;
  const had = last && (await unpackExercise(last.packed).catch(() => undefined));
  const others = versions.filter((version) => version.packed !== packed);
  const ways = others.map(({ packed, at }) => {
    const link = { href: `#${packed}`, target: '_self' };
    return element('li', {}, element('a', link, 'Go back to the version of ', drawTime(at)));
  });
  const changed = Object.entries(PARTS).filter(([, of]) => had && of(had) !== of(exercise));
  if (had && changed.length > 0) {
    const names = new Intl.ListFormat('en-GB').format(changed.map(([name]) => name));
    const again = had.check !== exercise.check ? ' Run it again, since its result may differ.' : '';
    // A hint that has changed is still a hint, to be opened when it is wanted.
    const shown = changed.filter(([name]) => name !== 'hints');
    return drawNote(
      element(
        'p',
        {},
        `This is not the version that you worked on. What changed: the ${names}. Your code is kept.${again}`,
      ),
      ...shown.map(([name, of]) =>
        details(`The change to the ${name}`, drawChange(of(had), of(exercise))),
      ),
      element('ul', {}, ...ways),
    );
  }
  if (ways.length > 0)
    return drawNote(details('Other versions that you worked on', element('ul', {}, ...ways)));
  return last ? undefined : noteOnOlderWork(exercise);
}

/** Earlier releases kept no versions. An identity that they gave is a digest, which a revision no longer fits. */
function noteOnOlderWork(exercise: Exercise): HTMLElement | undefined {
  const [draft] = readDrafts(deviceStore, `${workPathOf(exercise)}/pitfall`);
  const isDigest = !idOf(exercise).startsWith(NEW_ID);
  if (!draft || !isDigest || idOf({ ...exercise, id: undefined }) === idOf(exercise))
    return undefined;
  const starter =
    draft.base === fingerprint(exercise.files)
      ? 'Its starter is the same'
      : 'Its starter has changed';
  const text = `This exercise has been revised since it was first set, and your code is kept. ${starter}. This browser has no copy of its earlier words or check, but the link that you had still opens them.`;
  return drawNote(element('p', {}, text));
}

function drawNote(...content: HTMLElement[]): HTMLElement {
  return element('div', { class: 'lab-note lab-revision', role: 'note' }, ...content);
}

function drawChange(before: string, after: string): HTMLElement {
  const whole = [
    { value: before, removed: true, added: false },
    { value: after, removed: false, added: true },
  ];
  const parts = diffWordsWithSpace(before, after, { maxEditLength: 500 }) ?? whole;
  const pieces = parts.map(({ value, added, removed }) =>
    added || removed ? element(added ? 'ins' : 'del', {}, value) : value,
  );
  return element('pre', { translate: 'no' }, ...pieces);
}
