import type * as acorn from 'acorn';
import type { ScopeManager } from 'eslint-scope';
import type { Files } from '../../../compiler/files.ts';
import type { Probes } from '../../../compiler/instrument/instrument.ts';
import { literal } from '../../../compiler/instrument/names.ts';
import { probeClass, probeSuperCall } from './class-probes.ts';
import { IMPORT_PROBES, pictureRequest, probe } from './probes.ts';
import { probeHandOver, probeRead } from './sighting-probes.ts';

/**
 * The calls to `lab/construction` that the picture of an object being built is drawn from. Every
 * class gets them, since any may turn out to be a base or a subclass of one that is drawn.
 */
export function pictureProbes(files: Files): Probes | undefined {
  const request = pictureRequest(files);
  if (!request) return undefined;
  return (module) => {
    const variables = variableUses(module.scopes);
    return {
      visit(node, path) {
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
      },
      finish() {
        const notes = request.problems.map((problem) => `${probe('note')}(${literal(problem)});`);
        module.insertions.before(0, IMPORT_PROBES + notes.join(''));
        return undefined;
      },
    };
  };
}

/** Where the program mentions a variable of its own. A global might be a getter. */
function variableUses({ scopes }: ScopeManager): Set<number | undefined> {
  return new Set(
    scopes
      .flatMap(({ variables }) => variables)
      .flatMap(({ references }) => references.map(({ identifier }) => identifier.range?.[0])),
  );
}
