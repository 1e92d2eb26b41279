import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import ts from 'typescript';
import { SAMPLE_COMPILER_OPTIONS } from './options.ts';
import { SyntaxProblem } from './syntax-problem.ts';

export interface Transpiled {
  /** An ES2022 module. */
  code: string;
  typeExports: string[];
  /** The TypeScript line behind a place in `code`; none for the helpers that TypeScript adds. */
  sourceLine(line: number, column: number): number | undefined;
}

const compilerOptions: ts.CompilerOptions = {
  ...ts.convertCompilerOptionsFromJson(SAMPLE_COMPILER_OPTIONS, '.').options,
  // As on Node, an import runs its module even when nothing it names is used as a value.
  verbatimModuleSyntax: true,
  removeComments: true,
  sourceMap: true,
  newLine: ts.NewLineKind.LineFeed,
};

export function transpile(fileName: string, source: string): Transpiled {
  let typeExports: string[] = [];
  const noteTypeExports = (file: ts.SourceFile): ts.SourceFile => {
    typeExports = ts.getOriginalNode(file, ts.isSourceFile).statements.flatMap(exportedTypeNames);
    return file;
  };
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(source, {
    fileName,
    compilerOptions,
    reportDiagnostics: true,
    transformers: { before: [() => noteTypeExports] },
  });

  const first = diagnostics?.find(({ file }) => file);
  if (first?.file) {
    const { line } = first.file.getLineAndCharacterOfPosition(first.start ?? 0);
    const reason = ts.flattenDiagnosticMessageText(first.messageText, ' ');
    throw new SyntaxProblem(`Syntax error: ${reason}`, line + 1);
  }

  const map = new TraceMap(sourceMapText ?? '');
  return {
    code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ''),
    typeExports,
    sourceLine: (line, column) =>
      originalPositionFor(map, { line, column }).line ??
      originalPositionFor(map, { line, column, bias: LEAST_UPPER_BOUND }).line ??
      undefined,
  };
}

function exportedTypeNames(statement: ts.Statement): string[] {
  if (ts.isExportDeclaration(statement)) {
    const clause = statement.exportClause;
    const specifiers = clause && ts.isNamedExports(clause) ? [...clause.elements] : [];
    return specifiers
      .filter(({ isTypeOnly }) => isTypeOnly || statement.isTypeOnly)
      .map(({ name }) => name.text);
  }
  if (!ts.isInterfaceDeclaration(statement) && !ts.isTypeAliasDeclaration(statement)) return [];
  const flags = ts.getCombinedModifierFlags(statement);
  if (!(flags & ts.ModifierFlags.Export)) return [];
  return [flags & ts.ModifierFlags.Default ? 'default' : statement.name.text];
}
