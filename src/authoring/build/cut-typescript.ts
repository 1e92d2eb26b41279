// Cuts TypeScript down to what turns one file into JavaScript: its parser, four transformers and
// its printer. Code that reaches anything else throws, and the full compiler then takes over.
import { globSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { noteShipped } from '../licences/shipped.ts';
import { hollowOut } from './hollow-typescript.ts';

const BUNDLE = 'node_modules/typescript/lib/typescript.js';

/** TypeScript's source files, by the comments that head them in its bundle. */
const KEPT_FILES = [
  /^compiler\/(corePublic|core|debug|performanceCore|performance|types|path|scanner|parser)$/,
  /^compiler\/(utilitiesPublic|utilities|visitorPublic|sourcemap|transformer|emitter)$/,
  /^compiler\/(factory\/\w+|_namespaces\/ts\.performance)$/,
  /^compiler\/transformers\/(utilities|classThis|namedEvaluation|module\/esnextAnd2015)$/,
  /^compiler\/transformers\/(ts|esnext|esDecorators|classFields)$/,
  /^services\/services$/,
];

/** The little that is needed from the other files. */
const KEPT_NAMES = [
  ...['__defProp', '__export', 'tracing', 'nextNodeId', 'getNodeId'],
  ...['flattenDiagnosticMessageText', 'parseConfigFileTextToJson'],
  ...['convertConfigFileToObject', 'convertToJson'],
];

/** The source of a module that stands in for `typescript` in `src/compiler/`. */
export function cutTypeScript(): string {
  noteShipped(BUNDLE);
  const bundle = readFileSync(BUNDLE, 'utf8');
  const declarations = [
    ...KEPT_NAMES.map((name) => declarationOf(name, bundle)),
    ...KEPT_FILES.map((pattern) => filesMatching(pattern, bundle)),
  ].join('\n');

  const hollowed = hollowOut(declarations);
  if (hollowed.unmatched[0]) refuse(`no function matches ${hollowed.unmatched[0]}`);

  let { code } = hollowed;
  // A bundler drops an unused variable only if it knows that making the value has no effect.
  code = cut(
    code,
    /^var (\w+) = ([^]*?);$(?=\n+[^\s}\])])/gm,
    'var $1 = /* @__PURE__ */ (() => ($2))();',
  );
  // The output is always an ES module, and never a declaration file.
  code = cut(
    code,
    /return transformImpliedNodeFormatDependentModule;/g,
    'return transformECMAScriptModule;',
  );
  code = cut(code, /: getDeclarationTransformers\(customTransformers\)/g, ': []');
  code = cut(code, /^valuesOfNonBinaryUnicodeProperties\.Script_Extensions = .*/gm, '');
  // As variables of their own, the 2,000 messages that nothing uses can be dropped too.
  const messages = namesAfter(/\bDiagnostics\.(\w+)/g, code).map(messageDeclaration);
  code = cut(code, /\bDiagnostics\.(?=\w)/g, 'Diagnostics_');

  const sources = compilerSources();
  const members = namesAfter(/\b(?:ts|internals\(\))\.(\w+)/g, sources)
    // Those that TypeScript lacks are types.
    .filter((name) => name in ts && name !== 'transpileModule' && name !== 'SyntaxKind')
    .sort();
  // TypeScript's own code has these as numbers, so only ours needs any of the 400 names.
  const kinds = namesAfter(/\bts\.SyntaxKind\.(\w+)/g, sources).map(
    (name) => `${name}: ${Reflect.get(ts.SyntaxKind, name)}`,
  );
  for (const name of members) declarationOf(name, declarations);
  return `import { transpileModule } from ${JSON.stringify(resolve('src/compiler/without-checker.ts'))};
${messages.join('\n')}
${code}
export default { transpileModule, SyntaxKind: { ${kinds.join()} }, ${members.join()} };`;
}

function filesMatching(pattern: RegExp, bundle: string): string {
  const files = bundle.split(/^\/\/ src\//m);
  const kept = files.filter((file) => pattern.test(file.slice(0, file.indexOf('.ts\n'))));
  return kept.map((file) => `// ${file}`).join('') || refuse(`no file matches ${pattern}`);
}

function declarationOf(name: string, code: string): string {
  const declaration = new RegExp(`^(function ${name}\\(|var ${name}\\b).*(\\n[ }\\])].*)*`, 'm');
  return declaration.exec(code)?.[0] ?? refuse(`${name} is not among what is kept`);
}

function messageDeclaration(name: string): string {
  const { code, category, message } = Reflect.get(ts, 'Diagnostics')[name];
  return `var Diagnostics_${name} = ${JSON.stringify({ code, category, message })};`;
}

function compilerSources(): string {
  return globSync('src/{compiler,*/probes,kits/*/probes}/**/*.ts')
    .sort()
    .map((file) => readFileSync(file, 'utf8'))
    .join('\n');
}

function namesAfter(pattern: RegExp, code: string): string[] {
  return [...new Set(Array.from(code.matchAll(pattern), ([, name = '']) => name))];
}

function cut(code: string, pattern: RegExp, replacement: string): string {
  const result = code.replace(pattern, replacement);
  return result === code ? refuse(`nothing matches ${pattern}`) : result;
}

function refuse(reason: string): never {
  throw new Error(
    `TypeScript ${ts.version} cannot be cut down: ${reason}. Update src/authoring/build/cut-typescript.ts.`,
  );
}
