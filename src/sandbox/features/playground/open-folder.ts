import { entryOf, guessEntry, withEntry } from '../../../compiler/entry-file.ts';
import { details, element, type Child } from '../../../dom/element.ts';
import { droppedEntries, pickedEntries } from '../../../reader/folders/disk-entries.ts';
import { FolderError, type Entry } from '../../../reader/folders/entry.ts';
import { takeFiles, type Taken } from '../../../reader/folders/take-files.ts';
import { count, STORAGE_CAUSES } from '../../../reader/wording.ts';
import { ENTRY_FILE } from '../../../runtime/program.ts';
import type { Notices } from '../../ui/notices.ts';
import type { Projects } from './projects.ts';

const MOST_NAMED = 20;

/** What the reader picked or dropped. Only a drop has `roots`. */
export interface Choice {
  roots: FileSystemEntry[];
  files: File[];
}

/** Makes a project of a folder, a zip or some files. If it cannot, says why and changes nothing. */
export async function openFolder(
  choice: Choice,
  projects: Projects,
  notices: Notices,
): Promise<boolean> {
  const { roots, files } = choice;
  const first = roots[0]?.name ?? (files[0]?.webkitRelativePath.split('/')[0] || files[0]?.name);
  const single = first && (files.length <= 1 || files[0]?.webkitRelativePath) ? first : undefined;
  notices.show('project', { text: `Reading ${single ?? 'your files'}…` });
  try {
    const taken = await takeFiles(await entriesOf(choice));
    const name = single?.replace(/\.(zip|m?[jt]s)$/i, '') ?? 'Dropped files';
    projects.create(name, withEntry(taken.files, guessEntry(taken.files, taken.manifest)));
    report(taken, projects, notices);
    return true;
  } catch (error) {
    notices.clear('project');
    if (!(error instanceof FolderError)) throw error;
    const text = `${single ?? 'What you chose'} was not opened. ${error.message} Nothing has changed.`;
    notices.show('project', { text, tone: 'problem' });
    return false;
  }
}

async function entriesOf({ roots, files }: Choice): Promise<Entry[]> {
  const [file, another] = files;
  const isFolder = roots[0]?.isDirectory || file?.webkitRelativePath;
  if (file && !another && !isFolder && /\.zip$/i.test(file.name)) {
    return (await import('../../../reader/folders/zip-entries.ts')).zipEntries(file);
  }
  return roots.some(({ isDirectory }) => isDirectory)
    ? droppedEntries(roots)
    : pickedEntries(files);
}

function report({ files, leftOut, guessed }: Taken, projects: Projects, notices: Notices): void {
  const { name, start = {} } = projects.current;
  const problem = projects.problemOf(projects.current);
  const entry = entryOf(start);
  const sentences = [
    `Opened ${count(Object.keys(files), 'file')} as “${name}”. Nothing has run.`,
    entry !== ENTRY_FILE &&
      `It starts from ${entry}, which ${ENTRY_FILE} imports. You can choose another file under Projects.`,
    guessed.length > 0 && `Not UTF-8, and so read as Windows-1252: ${nameSome(guessed)}.`,
    problem === 'full' && 'It is too big for the room that is left in storage, so it is not saved.',
    problem && STORAGE_CAUSES[problem],
  ];
  const text = [sentences.filter(Boolean).join(' '), drawLeftOut(leftOut)];
  notices.show('project', { text, tone: problem && 'problem' });
}

function drawLeftOut(leftOut: Taken['leftOut']): Child {
  const total = [...leftOut.values()].flat().length;
  if (total === 0) return undefined;
  const reasons = [...leftOut].map(([reason, paths]) =>
    element('p', {}, `${nameSome(paths)}: ${reason}`),
  );
  const list = details(`Left out: ${count(total, 'file')}`, ...reasons.slice(0, MOST_NAMED));
  list.open = total <= MOST_NAMED;
  return list;
}

function nameSome(paths: string[]): string {
  const others = paths.length - MOST_NAMED;
  return paths.slice(0, MOST_NAMED).join(', ') + (others > 0 ? ` and ${others} more` : '');
}
