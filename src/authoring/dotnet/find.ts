import { existsSync, globSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';

export class UnknownTargetError extends Error {
  override name = 'UnknownTargetError';
}

/** Sample folders that hold a twin or a twin's recording. A target is `chapter[/lesson]`. */
export function findTwinDirs(contentRoot: string, target = ''): string[] {
  // Shell completion gives "content/singletons/".
  const names = target.split(/[\\/]/).filter(Boolean);
  if (names[0] === 'content') names.shift();
  if (names.length > 2) {
    throw new UnknownTargetError(`"${target}" is not of the form chapter or chapter/lesson.`);
  }

  let folder = contentRoot;
  for (const [depth, name] of names.entries()) {
    const known = subfolders(folder);
    if (!known.includes(name)) {
      const [kind, owner] = depth === 0 ? ['chapter', 'The site'] : ['lesson', names[0]];
      throw new UnknownTargetError(
        `There is no ${kind} named "${name}".\n${owner} has: ${known.join(', ') || 'none'}.`,
      );
    }
    folder = join(folder, name);
  }

  const pattern = `${'*/'.repeat(3 - names.length)}twin.{cs,recorded.json}`;
  const sampleDirs = globSync(pattern, { cwd: folder }).map((file) => join(folder, dirname(file)));
  return [...new Set(sampleDirs)].sort();
}

function subfolders(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort();
}
