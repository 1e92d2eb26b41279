import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import ts from 'typescript';
import { findCSharpConstructor, refuseForeignSyntax } from './advice/foreign-syntax.ts';
import { ENUM_OPTIONS } from './options.ts';
import type { Settings } from './settings.ts';
import { SyntaxProblem } from './files.ts';
import { isJavaScript } from './paths.ts';
import { typeNamesOf, withoutTypeExports, type TypeNames } from './type-names.ts';
import { parseErrorsOf } from './without-checker.ts';

export interface Transpiled {
  /** An ES2022 module. */
  code: string;
  typeExports: string[];
  /** A method that is named after its class, as a constructor is in C#. */
  falseConstructor?: { name: string; line: number };
  /** Code to run when functions are hoisted. */
  prelude?: string;
  /** The TypeScript line behind a place in `code`; none for the helpers that TypeScript adds. */
  sourceLine(line: number, column: number): number | undefined;
}

const compilerOptions: ts.CompilerOptions = {
  ...ENUM_OPTIONS,
  removeComments: true,
  sourceMap: true,
  newLine: ts.NewLineKind.LineFeed,
};

/** In characters of source: twice the largest program. */
const MOST_REMEMBERED = 2_000_000;
const remembered = new Map<string, Transpiled>();
let rememberedLength = 0;

/** Most files of a program, and its check, are as they were at the last run, so results are kept. */
export function transpile(fileName: string, source: string, settings: Settings = {}): Transpiled {
  const key = JSON.stringify([isJavaScript(fileName), settings]) + source;
  const known = remembered.get(key);
  if (known) return known;
  const transpiled = transpileAfresh(fileName, source, settings);
  if (rememberedLength + key.length > MOST_REMEMBERED) {
    remembered.clear();
    rememberedLength = 0;
  }
  remembered.set(key, transpiled);
  rememberedLength += key.length;
  return transpiled;
}

function transpileAfresh(fileName: string, source: string, settings: Settings): Transpiled {
  let types: TypeNames = { local: new Set(), exported: [] };
  let parsed: ts.SourceFile | undefined;
  const readSource = (file: ts.SourceFile): ts.SourceFile => {
    const original = ts.getOriginalNode(file, ts.isSourceFile);
    if (parseErrorsOf(original).length === 0) refuseCommonJs(original);
    parsed = original;
    types = typeNamesOf(original);
    return file;
  };
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(
    source.replace(/^\uFEFF/, ''),
    {
      // TypeScript reads meanings into a path, such as `node_modules` or `.d.`, so it is not told any.
      fileName: isJavaScript(fileName) ? 'module.js' : 'module.ts',
      // Imports are dropped later, where the settings ask for it, which needs no type checker.
      compilerOptions: { ...compilerOptions, ...settings, verbatimModuleSyntax: true },
      reportDiagnostics: true,
      transformers: {
        before: [() => readSource, keepClassNamesInPrivateMembers],
        after: [() => (file) => withoutTypeExports(file, types.local)],
      },
    },
  );

  const first = diagnostics?.find(({ file }) => file);
  if (first?.file) {
    const { line } = first.file.getLineAndCharacterOfPosition(first.start ?? 0);
    const reason = ts.flattenDiagnosticMessageText(first.messageText, ' ');
    throw new SyntaxProblem(`Syntax error: ${reason}`, line + 1);
  }

  if (parsed) refuseForeignSyntax(parsed);

  return {
    code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ''),
    typeExports: types.exported,
    falseConstructor: parsed && findCSharpConstructor(parsed),
    sourceLine: linesOf(new TraceMap(sourceMapText ?? '')),
  };
}

/** Made apart from the syntax tree, which a closure in that scope would keep alive. */
function linesOf(map: TraceMap): Transpiled['sourceLine'] {
  return (line, column) =>
    originalPositionFor(map, { line, column }).line ??
    originalPositionFor(map, { line, column, bias: LEAST_UPPER_BOUND }).line ??
    undefined;
}

/** TypeScript would drop these two forms without a word, or emit a call that cannot work. */
function refuseCommonJs(file: ts.SourceFile): void {
  const found = file.statements.find((statement) =>
    ts.isImportEqualsDeclaration(statement)
      ? !statement.isTypeOnly && ts.isExternalModuleReference(statement.moduleReference)
      : ts.isExportAssignment(statement) && statement.isExportEquals,
  );
  if (!found) return;
  throw new SyntaxProblem(
    'This is CommonJS, and files here are ES modules: write "import name from" and "export default".',
    file.getLineAndCharacterOfPosition(found.getStart(file)).line + 1,
  );
}

const CONTAINS_CONSTRUCTOR_REFERENCE = 262144;

interface InternalContext {
  getEmitResolver(): { hasNodeCheckFlag(node: ts.Node, flag: number): boolean };
}

/**
 * Where a `#private` member names its class, TypeScript swaps in an alias that it assigns only after
 * the static fields have run, so `static instance = new Config()` throws (microsoft/TypeScript#56292).
 * ES2022 needs no alias. This uses an internal API, which the pinned version and the tests hold still.
 */
const keepClassNamesInPrivateMembers: ts.TransformerFactory<ts.SourceFile> = (context) => {
  const resolver = (context as unknown as InternalContext).getEmitResolver();
  const { hasNodeCheckFlag } = resolver;
  resolver.hasNodeCheckFlag = (node, flag) =>
    !(flag === CONTAINS_CONSTRUCTOR_REFERENCE && ts.isClassElement(node)) &&
    hasNodeCheckFlag(node, flag);
  return (file) => file;
};
