import { compileWithKits } from '../../kits/compile.ts';
import { supportForVerifiedCode, withoutSupport } from '../../compiler/support.ts';
import { ENTRY_FILE, type Modules } from '../../runtime/program.ts';
import type { AuthoredProgram } from '../content/authored-program.ts';
import { AuthorError } from '../problem.ts';
import { labPackageNames } from './lab-packages.ts';
import { libraryEntries } from './libraries.ts';

/** The program's own modules, without the packages that they import. */
export function compileProgram({ dir, files, paths }: AuthoredProgram): Modules {
  const { modules, problems, notes } = compileWithKits(files, labPackageNames(), libraryEntries());
  const [fault] = [...problems, ...notes];
  if (!fault) {
    const needed = ['support:printing', ...supportForVerifiedCode(files, modules)];
    return withoutSupport(modules, (id) => !needed.includes(id));
  }
  const { file = ENTRY_FILE, line = 1, message } = fault;
  throw new AuthorError(
    paths[file] ?? dir,
    line,
    message,
    'Correct it: every sample must compile.',
  );
}
