// C# that TypeScript's parser takes without a word, and that would then run and do nothing.
import ts from 'typescript';
import { SyntaxProblem } from '../files.ts';

const ACCESS = [
  ts.SyntaxKind.PublicKeyword,
  ts.SyntaxKind.PrivateKeyword,
  ts.SyntaxKind.ProtectedKeyword,
];

/** Each of these is an error to `tsc` too, but only its type checker reports it. */
export function refuseForeignSyntax(file: ts.SourceFile): void {
  const refuse = (node: ts.Node, reason: string): never => {
    throw new SyntaxProblem(`Syntax error: ${reason}`, lineOf(node, file));
  };
  const check = (statement: ts.Statement): void => {
    const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
    const access = modifiers?.find(({ kind }) => ACCESS.includes(kind));
    if (access) {
      refuse(
        access,
        `"${access.getText(file)}" belongs on a member of a class. To share a declaration, write "export".`,
      );
    }
    if (ts.isVariableStatement(statement)) {
      const { flags, declarations } = statement.declarationList;
      const isUsing = flags & ts.NodeFlags.Using;
      const empty = isUsing && declarations.find(({ initializer }) => !initializer);
      if (empty) refuse(empty, 'A "using" declaration must be given a value.');
    }
    let body: ts.Node | undefined = statement;
    while (body && ts.isModuleDeclaration(body)) body = body.body;
    if (body && ts.isModuleBlock(body)) body.statements.forEach(check);
  };
  file.statements.forEach(check);
}

/** The first method with its class's own name. It is legal, but `new` does not call it. */
export function findCSharpConstructor(
  file: ts.SourceFile,
): { name: string; line: number } | undefined {
  const search = (node: ts.Node): ts.Identifier | undefined => {
    if (!ts.isClassDeclaration(node)) return node.forEachChild(search);
    if (node.members.some(ts.isConstructorDeclaration)) return undefined;
    return node.members
      .filter(ts.isMethodDeclaration)
      .flatMap(({ name, type }) => (ts.isIdentifier(name) && !type ? name : []))
      .find(({ text }) => text === node.name?.text && /^[A-Z]/.test(text));
  };
  const found = search(file);
  return found && { name: found.text, line: lineOf(found, file) };
}

export function lineOf(node: ts.Node, file: ts.SourceFile): number {
  return file.getLineAndCharacterOfPosition(node.getStart(file)).line + 1;
}
