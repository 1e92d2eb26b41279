// The files that the small compiler keeps of TypeScript hold much that it never runs, but that a
// bundler cannot prove unused. Each such function is made to throw, so a wrong guess here costs a
// reader the download of the full compiler, and never a wrong program.
import ts from 'typescript';

const TYPE_SYNTAX =
  '\\w+Type(Node|Span)?|Type(Reference|Query|Literal|Operator|Predicate|Parameter|Alias)(Node|Declaration)?|(Property|Method|Call|Construct|Index)Signature|InterfaceDeclaration|NamedTupleMember';

const NEVER_RUN = [
  // JSDoc comments are not parsed, and a file with JSX is refused.
  /^(parseJSDocComment|parseIsolatedJSDocComment|parseJSDocTypeExpression|parseJSDocNameReference)\w*$/,
  /^(emit|forEachChildIn)JSDoc(?!Modif)\w*$/,
  /^(create|update)(Base)?JSDoc(\w*Tag\w*|Link\w*|Text|Comment|Signature|\w*Name\w*|Type\w+)$/,
  /^(reScan|scan|parse|emit|create|update|forEachChildIn|visitEachChildOf)Jsx\w+$/,
  // Types are parsed, and are gone before anything is printed.
  new RegExp(`^(emit|update|visitEachChildOf)(${TYPE_SYNTAX})$`),
  // Helpers for targets older than ES2022, for CommonJS and for legacy decorators.
  /^create(Assign|Await|AsyncGenerator|AsyncDelegator|AsyncValues|Rest|Awaiter|Extends|TemplateObject|SpreadArray|Values|Read|Generator|ImportStar\w*|ImportDefault|ExportStar|Decorate|Metadata|Param)Helper$/,
  // What only the checker, an editor or a debugger asks for.
  /^(scanRegularExpressionWorker|extendToAffectedRange|updateTokenPositionsAndMarkElements|getNewCommentDirectives|checkChangeRange|computeNamedDeclarations|getDocumentationComment|getJsDocTagsOfDeclarations)$/,
  /^(enableDebugInfo|attach\w+DebugInfoWorker|formatControlFlowGraph|format\w+(Flags|Kind|Mode|Facts|Result))$/,
  /^(appendSourceMap|decodeMappings|createRedirectedSourceFile|emitTripleSlashDirectives)$/,
];

const REPLACED: Record<string, string> = {
  // The output has no comments, so nothing reads them.
  withJSDoc: '{ return node; }',
  // The engine has these tables already, and TypeScript's own compress badly.
  isUnicodeIdentifierStart: '{ return /\\p{ID_Start}/u.test(String.fromCodePoint(code)); }',
  isUnicodeIdentifierPart: '{ return /\\p{ID_Continue}/u.test(String.fromCodePoint(code)); }',
};

/** Returns the code with those functions hollowed out, and the patterns that named no function. */
export function hollowOut(code: string): { code: string; unmatched: string[] } {
  const file = ts.createSourceFile('typescript.js', code, ts.ScriptTarget.Latest);
  const names: string[] = [];
  let hollowed = '';
  let copiedUpTo = 0;

  function replace(node: ts.Node, text: string): void {
    hollowed += code.slice(copiedUpTo, node.getStart(file)) + text;
    copiedUpTo = node.end;
  }

  function visit(node: ts.Node): void {
    const isFunction =
      ts.isFunctionDeclaration(node) ||
      ts.isFunctionExpression(node) ||
      ts.isMethodDeclaration(node);
    const name = (isFunction && node.name?.getText(file)) || '';
    if (isFunction && node.body && (Object.hasOwn(REPLACED, name) || isNeverRun(name))) {
      names.push(name);
      replace(node.body, REPLACED[name] ?? '{ throw Error(); }');
    } else if (ts.isShorthandPropertyAssignment(node) && isNeverRun(node.name.text)) {
      // To call a method that is missing throws too.
      replace(node, '...{}');
    } else node.forEachChild(visit);
  }
  visit(file);

  const patterns = [...NEVER_RUN, ...Object.keys(REPLACED).map((name) => new RegExp(`^${name}$`))];
  const unmatched = patterns.filter((pattern) => !names.some((name) => pattern.test(name)));
  return { code: hollowed + code.slice(copiedUpTo), unmatched: unmatched.map(String) };
}

function isNeverRun(name: string): boolean {
  return NEVER_RUN.some((pattern) => pattern.test(name));
}
