import { parse, type Program } from 'acorn';
import { analyze } from 'eslint-scope';
import MagicString from 'magic-string';
import { IMPORTS_PARAMETER, MODULE_PARAMETER, type CompiledModule } from '../runtime/program.ts';
import { resolveSpecifier } from '../runtime/resolve.ts';
import { rewriteModuleBody } from './module-body.ts';
import { extractModuleSyntax } from './module-syntax.ts';
import { addProbes } from './picture/add-probes.ts';
import type { PictureRequest } from './picture/request.ts';
import { SyntaxProblem } from './syntax-problem.ts';
import { transpile, type Transpiled } from './transpile.ts';

/** Gives the id of an imported module, or throws a `SyntaxProblem` at `line`. */
export type ImportResolver = (specifier: string, line: number) => string;

/** Compiles one TypeScript file into the generator function that the loader steps through. */
export function compileModule(
  id: string,
  source: string,
  resolve: ImportResolver,
  picture?: PictureRequest,
): CompiledModule {
  const plain = transpile(id, source);
  const transpiled = picture ? addProbes(id, plain, parseModule(plain), picture) : plain;
  const program = parseModule(transpiled);
  const scopes = analyze(program as never, { ecmaVersion: 2022, sourceType: 'module' });
  const code = new MagicString(transpiled.code.replace(/^#!/, '//'));

  const { usesTopLevelAwait, dynamicSpecifiers } = rewriteModuleBody(program, code, scopes);
  const { exportedLocals, prelude, ...links } = extractModuleSyntax(
    program,
    code,
    scopes,
    (node) => {
      const { line = 1, column = 0 } = node.loc?.start ?? {};
      return resolve(String(node.value), transpiled.sourceLine(line, column) ?? 1);
    },
  );

  const getters = [...exportedLocals].map(
    ([name, local]) => `[${JSON.stringify(name)}]:()=>${local}`,
  );
  // The opening has a line to itself, so that what a runtime puts before it moves no column.
  code.prepend(
    `${usesTopLevelAwait ? 'async ' : ''}function*(${MODULE_PARAMETER},${IMPORTS_PARAMETER}){` +
      `${MODULE_PARAMETER}.export({${getters.join()}});${prelude}yield;\n`,
  );

  return {
    code: `${code}\n}`,
    usesTopLevelAwait,
    ...links,
    dynamicRequests: dynamicSpecifiers.flatMap(
      (specifier) => resolveSpecifier(specifier, id) ?? [],
    ),
    localExports: [...exportedLocals.keys()],
    typeExports: transpiled.typeExports,
    lines: lineTable(code, transpiled),
  };
}

/** This also finds the errors that TypeScript leaves to its type checker, such as a name declared twice. */
function parseModule({ code, sourceLine }: Transpiled): Program {
  try {
    return parse(code, {
      ecmaVersion: 'latest',
      sourceType: 'module',
      locations: true,
      ranges: true,
    });
  } catch (error) {
    const { message, loc } = error as SyntaxError & { loc?: { line: number; column: number } };
    if (!loc) throw error;
    const reason = message.replace(/ \(\d+:\d+\)$/, '');
    throw new SyntaxProblem(`Syntax error: ${reason}.`, sourceLine(loc.line, loc.column) ?? 1);
  }
}

function lineTable(code: MagicString, { sourceLine }: Transpiled): number[] {
  const table: number[] = [];
  code.generateDecodedMap({ hires: 'boundary' }).mappings.forEach((segments, lineIndex) => {
    for (const [column, , fromLine = 0, fromColumn = 0] of segments) {
      const line = sourceLine(fromLine + 1, fromColumn) ?? 0;
      if (line !== table.at(-1)) table.push(lineIndex + 1, column, line);
    }
  });
  return table;
}
