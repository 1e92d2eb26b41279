import ts from 'typescript';
import { SETTINGS_FILE, type CompileProblem, type Files } from '../files.ts';
import { isRunnable } from '../paths.ts';
import type { Settings } from '../settings.ts';
import { lineOf } from './foreign-syntax.ts';
import { withSwitchesOn } from './switch-on.ts';

export interface LegacyDecorator extends CompileProblem {
  file: string;
  /** A parameter's decorator has no standard form. The others are told by their shape, which is a guess. */
  isCertain: boolean;
}

const LEGACY_TYPE = /\b(Method|Property|Parameter)Decorator\b/;
const KEY_PARAMETER = /^_?(key|prop|name|method|member)|:\s*(string|symbol|PropertyKey)\b/i;

/** The first decorator that was written for `experimentalDecorators`, in a program without it. */
export function findLegacyDecorator(files: Readonly<Files>): LegacyDecorator | undefined {
  const sources = Object.entries(files).filter(([name]) => isRunnable(name));
  if (!sources.some(([, source]) => /^(?![ \t]*(\/\/|\/?\*)).*(?<![\w'"])@\w/m.test(source))) {
    return undefined;
  }
  const nodes = sources.flatMap(([name, source]) =>
    descendants(ts.createSourceFile(name, source, ts.ScriptTarget.Latest, true)),
  );
  const decorators = nodes.filter(ts.isDecorator);
  const certain = decorators.find(({ parent }) => ts.isParameter(parent));
  const found = certain ?? firstOfLegacyShape(decorators, nodes);
  if (!found) return undefined;

  const file = found.getSourceFile();
  const readsMetadata = sources.some(([, text]) => /tsyringe|reflect-metadata|design:/.test(text));
  const switches: (keyof Settings)[] = readsMetadata
    ? ['emitDecoratorMetadata', 'experimentalDecorators']
    : ['experimentalDecorators'];
  const kind = certain ? 'is on a parameter, so it needs' : 'looks written for';
  return {
    file: file.fileName,
    line: lineOf(found, file),
    message: `@${nameOf(found)} ${kind} TypeScript's legacy decorators: set "experimentalDecorators": true in ${SETTINGS_FILE}.`,
    isCertain: !!certain,
    offer: {
      label: 'Add experimentalDecorators',
      files: { [SETTINGS_FILE]: withSwitchesOn(files[SETTINGS_FILE] ?? '', switches) },
    },
  };
}

type Declaration = ts.ImportSpecifier | ts.FunctionDeclaration | ts.VariableDeclaration;

function firstOfLegacyShape(
  decorators: readonly ts.Decorator[],
  nodes: readonly ts.Node[],
): ts.Decorator | undefined {
  const declarations = new Map(decorators.map((each) => [nameOf(each), [] as Declaration[]]));
  for (const node of nodes.filter(isDeclaration)) {
    declarations.get(node.name?.getText() ?? '')?.push(node);
  }
  // One use of a name stands for all the others that are written the same way.
  const judged = new Set<string>();
  return decorators.find((decorator) => {
    const use = `${nameOf(decorator)} ${ts.isCallExpression(decorator.expression)}`;
    if (judged.has(use)) return false;
    judged.add(use);
    return looksLegacy(decorator, declarations.get(nameOf(decorator)) ?? []);
  });
}

function isDeclaration(node: ts.Node): node is Declaration {
  return (
    ts.isImportSpecifier(node) || ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node)
  );
}

function looksLegacy(decorator: ts.Decorator, declarations: readonly Declaration[]): boolean {
  return declarations.some((node) => {
    if (ts.isImportSpecifier(node)) {
      return /^.tsyringe.$/.test(node.parent.parent.parent.moduleSpecifier.getText());
    }
    const [outer, ...inner] = descendants(node).filter(ts.isFunctionLike);
    if (LEGACY_TYPE.test(`${node.type?.getText()} ${outer?.type?.getText()}`)) return true;
    const isReturned = ({ parent }: ts.Node): boolean =>
      parent === outer || ts.isReturnStatement(parent);
    const applied = ts.isCallExpression(decorator.expression) ? inner.find(isReturned) : outer;
    // A standard decorator takes a value and a context; a legacy one, a target, a key and perhaps more.
    const [, second, third] = applied?.parameters ?? [];
    const text = second?.getText() ?? '';
    return !!third || (KEY_PARAMETER.test(text) && !/Context\b|\{/.test(text));
  });
}

function nameOf({ expression }: ts.Decorator): string {
  return (ts.isCallExpression(expression) ? expression.expression : expression).getText();
}

function descendants(root: ts.Node): ts.Node[] {
  const found: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    found.push(node);
    node.forEachChild(visit);
  };
  visit(root);
  return found;
}
