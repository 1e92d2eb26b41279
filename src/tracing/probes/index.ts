import type * as acorn from 'acorn';
import { TRACER, type Purpose } from '../protocol.ts';
import type { Files } from '../../compiler/files.ts';
import type { ModuleProbes, Path, Probes } from '../../compiler/instrument/instrument.ts';
import { keyName, literal } from '../../compiler/instrument/names.ts';
import { AccessProbes } from './access-probes.ts';
import { probeClass } from './class-probes.ts';
import { hoistedClosures, probeFunction, probeMethods } from './function-probes.ts';
import { probeCall, probeForAwait, probeNewPromise, probePause } from './pause-probes.ts';
import { probeScope, probeStatement } from './statement-probes.ts';
import { isFunction } from './syntax.ts';
import { CALL, TracedModule } from './traced-module.ts';
import { idsOf, readerOf } from './variables.ts';

const ASYNC_NAME = /\basync\s+(?:function\s+)?([\w$#]+)|([\w$#]+)\s*[=:]\s*async\b/g;

/** The probes for `src/tracing/tracer/`, which steps through a run and finds what holds what. */
export function tracingProbes(files: Readonly<Files>, purpose: Purpose): Probes {
  let lastId = 0;
  const matches = Object.values(files).flatMap((source) => [...source.matchAll(ASYNC_NAME)]);
  const asyncNames = new Set(matches.map(([, declared, assigned = '']) => declared ?? assigned));

  return (module): ModuleProbes => {
    const traced = new TracedModule(module, () => ++lastId);
    const accesses = purpose === 'diagnosis' ? new AccessProbes(traced, () => ++lastId) : undefined;
    return {
      visit(node, path) {
        if (!traced.isReaders(path)) return;
        probeNode(traced, node, path, asyncNames);
        probeScope(traced, node);
        noteWrite(traced, node);
        accesses?.visit(node, path);
        if (/(Statement|Declaration)$/.test(node.type)) probeStatement(traced, node, path);
      },
      finish: () => probeModule(traced) + (accesses?.finish() ?? ''),
    };
  };
}

function probeNode(
  traced: TracedModule,
  node: acorn.AnyNode,
  path: Path,
  asyncNames: ReadonlySet<string>,
): void {
  switch (node.type) {
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return probeFunction(traced, node, path);
    case 'ClassDeclaration':
    case 'ClassExpression':
      return probeClass(traced, node, path);
    case 'ObjectExpression':
      return probeMethods(traced, node, path);
    case 'AwaitExpression':
    case 'YieldExpression':
      return probePause(traced, node, path);
    case 'ForOfStatement':
      return node.await ? probeForAwait(traced, node, path) : undefined;
    case 'CallExpression':
      return probeCall(traced, node, path, asyncNames);
    case 'NewExpression':
      return probeNewPromise(traced, node, path);
    case 'TryStatement':
      return node.finalizer
        ? traced.after(node.finalizer.start + 1, `${TRACER}.wakes(${CALL});`)
        : undefined;
    case 'CatchClause':
      return node.param?.type === 'Identifier'
        ? traced.after(node.body.start + 1, `${TRACER}.caught(${CALL},${node.param.name});`)
        : undefined;
    case 'BlockStatement': {
      const hoisted = !isFunction(path.at(-2)) && hoistedClosures(traced, node.body, path);
      if (hoisted) traced.after(node.start + 1, hoisted);
    }
  }
}

function noteWrite({ module, facts }: TracedModule, node: acorn.AnyNode): void {
  const target = node.type === 'AssignmentExpression' && node.left;
  const name =
    node.type === 'Property'
      ? keyName(node.key, node.computed)
      : target && target.type === 'MemberExpression' && keyName(target.property, target.computed);
  const line = module.lineOf(node);
  if (name && line) facts.writes.push([name, line]);
}

/** The module reports in when it is hoisted, so that an import cycle shows what is not yet initialized. */
function probeModule(traced: TracedModule): string {
  const { file, program, code, endLineOf, ownFileOf } = traced.module;
  const id = traced.addFunction({ name: file, kind: 'module', line: 1 });
  const lasting = traced.variables.ofModule.filter(
    // To mention an unused import would keep the compiler from dropping it.
    ({ isCaptured, importedFrom, mentions }) =>
      importedFrom ? ownFileOf(importedFrom) && mentions.length > 0 : isCaptured,
  );
  traced.facts.lasting = idsOf(lasting);

  const lastLine = program.body.map(endLineOf).findLast(Boolean) ?? 1;
  const stop = traced.stop([program], code.length, lastLine);
  traced.before(0, `const ${CALL}=${TRACER}.enter(${id});`);
  traced.before(
    code.length,
    `;${TRACER}.gives(${CALL},void 0,${stop});${TRACER}.exit(${CALL});function __lab_lasting(){return ${readerOf(lasting)}}`,
  );
  return `${TRACER}.module(${literal(traced.facts)},__lab_lasting());`;
}
