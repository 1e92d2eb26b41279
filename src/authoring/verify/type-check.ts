import { join, resolve, sep } from 'node:path';
import ts from 'typescript';
import { TIMERS_AS_NUMBERS, usesNode } from '../../compiler/libraries.ts';
import { SAMPLE_COMPILER_OPTIONS } from '../../compiler/options.ts';
import { readSettings } from '../../compiler/settings.ts';
import type { AuthoredProgram } from '../content/sample.ts';
import { KITS_DIR, LAB_PATHS } from '../programs/lab-packages.ts';
import { displayPath } from '../places.ts';
import { AuthorError } from '../problem.ts';

const TIMER_TYPES = resolve('timers-as-numbers.d.ts').replaceAll(sep, '/');

/** Programs with the same settings are checked as one, since reading TypeScript's own libraries is most of the cost. */
export function typeErrors(programs: readonly AuthoredProgram[]): AuthorError[] {
  const groups = Map.groupBy(programs, ({ files }) =>
    JSON.stringify({ ...readSettings(files).settings, types: usesNode(files) ? ['node'] : [] }),
  );
  return [...groups].flatMap(([settings, group]) => errorsWith(JSON.parse(settings), group));
}

function errorsWith(
  settings: ts.CompilerOptions,
  programs: readonly AuthoredProgram[],
): AuthorError[] {
  // Each program appears whole in its own folder, though some of its files lie elsewhere.
  const overlay = new Map(
    programs.flatMap(({ dir, files, paths }) =>
      Object.entries(files).map(([name, source]) => [
        join(dir, name).replaceAll(sep, '/'),
        { dir, source, path: paths[name] ?? dir },
      ]),
    ),
  );
  if (settings.types?.length) {
    overlay.set(TIMER_TYPES, { dir: KITS_DIR, source: TIMERS_AS_NUMBERS, path: TIMER_TYPES });
  }
  const options: ts.CompilerOptions = {
    ...ts.convertCompilerOptionsFromJson(SAMPLE_COMPILER_OPTIONS, '.').options,
    noEmit: true,
    ...settings,
    typeRoots: [resolve('node_modules/@types')],
    paths: LAB_PATHS,
  };
  const host = ts.createCompilerHost(options);
  host.fileExists = (file) => overlay.has(file) || ts.sys.fileExists(file);
  host.readFile = (file) => overlay.get(file)?.source ?? ts.sys.readFile(file);
  host.directoryExists = undefined;
  // Libraries come from the project, wherever the lessons lie.
  const cache = ts.createModuleResolutionCache('.', host.getCanonicalFileName, options);
  host.resolveModuleNameLiterals = (names, importer) =>
    names.map(({ text }) => {
      const from =
        overlay.has(importer) && !text.startsWith('.') ? resolve('package.json') : importer;
      return ts.resolveModuleName(text, from, options, host, cache);
    });

  const program = ts.createProgram(
    [...overlay.keys()].filter((name) => name.endsWith('.ts')),
    options,
    host,
  );
  return ts.getPreEmitDiagnostics(program).map(({ file, start = 0, messageText }) => {
    const origin = file && overlay.get(file.fileName);
    return new AuthorError(
      origin?.path ?? file?.fileName ?? KITS_DIR,
      (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1,
      ts.flattenDiagnosticMessageText(messageText, '\n'),
      `Correct the types${origin ? ` (seen in ${displayPath(origin.dir)})` : ''}, ` +
        'or put // @ts-expect-error above an error that the lesson is about.',
    );
  });
}
