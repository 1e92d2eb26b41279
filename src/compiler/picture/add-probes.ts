import type * as acorn from 'acorn';
import { fullAncestor } from 'acorn-walk';
import { analyze } from 'eslint-scope';
import type { Transpiled } from '../transpile.ts';
import { probeClass, probeSuperCall } from './class-probes.ts';
import { Insertions } from './insertions.ts';
import { IMPORT_PROBES, literal, probe, type ProbedModule } from './probes.ts';
import type { PictureRequest } from './request.ts';
import { probeHandOver, probeRead } from './sighting-probes.ts';

/**
 * Adds the calls to `lab/construction` that the picture of an object being built is drawn from.
 * Every class gets them, since any may turn out to be a base or a subclass of one that is drawn.
 */
export function addProbes(
  file: string,
  transpiled: Transpiled,
  program: acorn.Program,
  request: PictureRequest,
): Transpiled {
  const module: ProbedModule = {
    file,
    code: transpiled.code.replace(/^#!/, '//'),
    insertions: new Insertions(),
    lineOf: ({ loc }) =>
      loc ? transpiled.sourceLine(loc.start.line, loc.start.column) : undefined,
  };
  const variables = variableUses(program);

  fullAncestor(program, (node, _state, path) => {
    if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
      probeClass(module, node, path.at(-2), request);
    } else if (node.type === 'CallExpression' && node.callee.type === 'Super') {
      const body = path.findLastIndex(({ type }) => type === 'ClassBody');
      probeSuperCall(module, node, path[body - 1] as acorn.Class);
    } else if (node.type === 'ThisExpression') {
      probeHandOver(module, node, path);
    } else if (node.type === 'MemberExpression') {
      const { type, start } = node.object;
      const isHarmlessTwice =
        type === 'ThisExpression' || (type === 'Identifier' && variables.has(start));
      if (isHarmlessTwice) probeRead(module, node, path);
    }
  });

  const notes = request.problems.map((problem) => `${probe('note')}(${literal(problem)});`);
  module.insertions.before(0, IMPORT_PROBES + notes.join(''));
  return module.insertions.applyTo({ ...transpiled, code: module.code });
}

/** Where the program mentions a variable of its own. A global might be a getter. */
function variableUses(program: acorn.Program): Set<number | undefined> {
  const { scopes } = analyze(program as never, { ecmaVersion: 2022, sourceType: 'module' });
  return new Set(
    scopes
      .flatMap(({ variables }) => variables)
      .flatMap(({ references }) => references.map(({ identifier }) => identifier.range?.[0])),
  );
}
