// `ts.transpileModule` for the small compiler, which has no type checker. Where TypeScript's emit
// asks something that syntax alone cannot settle, this throws, and the full compiler takes over.
import ts from 'typescript';

const CONTAINS_TYPESCRIPT = 1;
const CONTAINS_CONSTRUCTOR_REFERENCE = 262144;
const CONSTRUCTOR_REFERENCE = 536870912;
const BLOCK_SCOPED_BINDING_IN_LOOP = 32768;

/** Not in TypeScript's published types. The pinned version and the tests hold them still. */
interface Internals {
  getSetExternalModuleIndicator(options: ts.CompilerOptions): (file: ts.SourceFile) => void;
  getTransformers(options: ts.CompilerOptions, own?: object): { scriptTransformers: unknown };
  transformNodes(...parts: unknown[]): ts.TransformationResult<ts.SourceFile>;
  createTextWriter(newLine: string): { getText(): string };
  createSourceMapGenerator(...parts: unknown[]): object;
}

const internals = (): Internals => ts as unknown as Internals;

export function transpileModule(
  source: string,
  { fileName = '', compilerOptions: options = {}, transformers }: ts.TranspileOptions,
): ts.TranspileOutput {
  const languageVersion = options.target ?? handOver();
  const setExternalModuleIndicator = internals().getSetExternalModuleIndicator(options);
  const file = ts.createSourceFile(
    fileName,
    source,
    { languageVersion, setExternalModuleIndicator },
    true,
  );
  // Only the full compiler reports TypeScript's syntax in a JavaScript file.
  const diagnostics = [...ts.sortAndDeduplicateDiagnostics(parseErrorsOf(file))];
  if (fileName.endsWith('.js') && (diagnostics[0] || hasTypeScript(file))) handOver();
  // A broken file could reach any part of the printer, and a typo must not cost the full compiler.
  if (diagnostics[0]) return { outputText: '', diagnostics };

  const host = { getCurrentDirectory: () => '', getCanonicalFileName: (name: string) => name };
  const resolver = { hasNodeCheckFlag, getEnumMemberValue };
  const { scriptTransformers } = internals().getTransformers(options, transformers);
  const result = internals().transformNodes(
    resolver,
    host,
    ts.factory,
    options,
    [file],
    scriptTransformers,
  );
  if (result.diagnostics?.length) handOver();

  const printer = ts.createPrinter(options, {
    onEmitNode: result.emitNodeWithNotification,
    isEmitNotificationEnabled: result.isEmitNotificationEnabled,
    substituteNode: result.substituteNode,
  }) as unknown as { writeFile(...parts: unknown[]): void };
  const writer = internals().createTextWriter('\n');
  const map = internals().createSourceMapGenerator(host, fileName, '', '', options);
  printer.writeFile(result.transformed[0], writer, map);
  result.dispose();

  return { outputText: writer.getText(), sourceMapText: String(map), diagnostics };
}

export function parseErrorsOf(file: ts.SourceFile): ts.Diagnostic[] {
  return Reflect.get(file, 'parseDiagnostics');
}

function hasTypeScript(node: ts.Node): boolean {
  const { transformFlags = 0, isTypeOnly } = node as { transformFlags?: number; isTypeOnly?: true };
  return !!(transformFlags & CONTAINS_TYPESCRIPT || isTypeOnly || node.forEachChild(hasTypeScript));
}

function hasNodeCheckFlag(emitted: ts.Node, flag: number): boolean {
  const node = ts.getParseTreeNode(emitted);
  if (!node) return false;
  // A yes changes nothing by itself: it makes TypeScript ask the next question of each name.
  if (flag === CONTAINS_CONSTRUCTOR_REFERENCE && ts.isClassLike(node)) return true;
  if (flag === CONSTRUCTOR_REFERENCE && !mayNameOwnClass(node)) return false;
  if (flag === BLOCK_SCOPED_BINDING_IN_LOOP && !isInLoop(node)) return false;
  return handOver();
}

function mayNameOwnClass(node: ts.Node): boolean {
  const hasThatName = (outer: ts.Node): boolean =>
    ts.isClassLike(outer) && ts.isIdentifier(node) && outer.name?.text === node.text;
  return ts.findAncestor(node, hasThatName) !== undefined;
}

function isInLoop(node: ts.Node): boolean {
  return ts.findAncestor(node, (outer) => ts.isIterationStatement(outer, false)) !== undefined;
}

/** Only for members that count up, or are given a plain number or string. */
function getEnumMemberValue(emitted: ts.Node): { value: string | number } {
  const member = ts.getOriginalNode(emitted, ts.isEnumMember) ?? handOver();
  let value: string | number = -1;
  for (const each of member.parent.members) {
    if (each.initializer) value = literalValue(each.initializer);
    else value = typeof value === 'number' ? value + 1 : handOver();
    if (each === member) break;
  }
  return { value };
}

function literalValue(node: ts.Expression): string | number {
  if (ts.isStringLiteral(node)) return node.text;
  return ts.isNumericLiteral(node) ? Number(node.text) : handOver();
}

function handOver(): never {
  throw new Error('This needs the type checker.');
}
