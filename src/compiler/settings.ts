import ts from 'typescript';
import { SETTINGS_FILE, SyntaxProblem, type CompileProblem, type Files } from './files.ts';
import { parseLenientJson } from './json.ts';

const SWITCHES = [
  'experimentalDecorators',
  'emitDecoratorMetadata',
  'useDefineForClassFields',
  'verbatimModuleSyntax',
] as const;

/** The options that a program's `tsconfig.json` sets, of those that change what it does. */
export type Settings = Partial<Record<(typeof SWITCHES)[number], boolean>>;

export interface SettingsReading {
  /** Empty when there is a `problem`. */
  settings: Settings;
  problem?: CompileProblem;
  note?: CompileProblem;
}

export function readSettings(files: Readonly<Files>): SettingsReading {
  try {
    return interpret(files[SETTINGS_FILE] ?? '');
  } catch (error) {
    const cause =
      error instanceof SyntaxProblem ? { line: error.line } : { line: 1, crashed: true };
    return {
      settings: {},
      problem: { file: SETTINGS_FILE, ...cause, message: (error as Error).message },
    };
  }
}

function interpret(text: string): SettingsReading {
  const { compilerOptions = {}, ...others } = parseLenientJson(text);
  const lineOf = (name: string): number => {
    const { file, options, root } = syntaxOf(text);
    const found = property(options, name) ?? property(root, name);
    return file.getLineAndCharacterOfPosition(found?.getStart(file) ?? 0).line + 1;
  };
  const refuse = (name: string, reason: string): never => {
    throw new SyntaxProblem(`"${name}" ${reason}.`, lineOf(name));
  };
  if (typeof compilerOptions !== 'object' || !compilerOptions || Array.isArray(compilerOptions)) {
    refuse('compilerOptions', 'must be an object');
  }
  const { target, ...options } = compilerOptions as Record<string, unknown>;

  const settings: Settings = {};
  if (target !== undefined && target !== null) {
    const year = /^es(3|5|6|20(?:1[5-9]|2\d)|next)$/i.exec(
      typeof target === 'string' ? target : '',
    );
    if (!year) refuse('target', 'must name a version of JavaScript, such as "ES2022"');
    settings.useDefineForClassFields = !(Number(year?.[1]) < 2022);
  }
  for (const name of SWITCHES) {
    const value = options[name];
    if (typeof value === 'boolean') settings[name] = value;
    else if (value !== undefined && value !== null) refuse(name, 'must be true or false');
    delete options[name];
  }
  if (settings.emitDecoratorMetadata && !settings.experimentalDecorators) {
    refuse('emitDecoratorMetadata', 'needs "experimentalDecorators": true beside it');
  }

  const ignored = [...Object.keys(options), ...Object.keys(others)].filter(
    (name) => name !== '$schema',
  );
  if (!ignored[0]) return { settings };
  const misplaced = [...SWITCHES, 'target'].find((name) => name in others);
  const message = `Ignored here: ${ignored.join(', ')}. ${
    misplaced
      ? `Move ${misplaced} inside "compilerOptions".`
      : `Only target, ${SWITCHES.join(', ').replace(/, (?=\w+$)/, ' and ')} take effect.`
  }`;
  return { settings, note: { file: SETTINGS_FILE, line: lineOf(ignored[0]), message } };
}

/** The text of a valid `tsconfig.json` with these options on, and all else as it was written. */
export function withSwitchesOn(text: string, names: readonly (keyof Settings)[]): string {
  return names.reduce((result, name) => {
    const { file, root, options } = syntaxOf(result);
    const old = property(options, name)?.initializer;
    if (old) return `${result.slice(0, old.getStart(file))}true${result.slice(old.end)}`;
    const insert = (into: ts.ObjectLiteralExpression, entry: string, indent: string): string => {
      const { pos, length } = into.properties;
      const rest =
        length > 0 ? `,${result.slice(pos)}` : result.slice(pos).replace(/^\s*/, `\n${indent}`);
      return `${result.slice(0, pos)}\n${indent}  ${entry}${rest}`;
    };
    if (options) return insert(options, `"${name}": true`, '  ');
    const entry = `"compilerOptions": {\n    "${name}": true\n  }`;
    return root ? insert(root, entry, '') : `${result}\n{\n  ${entry}\n}\n`.trimStart();
  }, text);
}

type JsonObject = ts.ObjectLiteralExpression | undefined;

function syntaxOf(text: string): {
  file: ts.JsonSourceFile;
  root: JsonObject;
  options: JsonObject;
} {
  const file = ts.parseJsonText(SETTINGS_FILE, text);
  const asObject = (node?: ts.Node): JsonObject =>
    node && ts.isObjectLiteralExpression(node) ? node : undefined;
  const root = asObject(file.statements[0]?.expression);
  return { file, root, options: asObject(property(root, 'compilerOptions')?.initializer) };
}

function property(object: JsonObject, key: string): ts.PropertyAssignment | undefined {
  return object?.properties
    .filter(ts.isPropertyAssignment)
    .findLast(({ name }) => ts.isStringLiteral(name) && name.text === key);
}
