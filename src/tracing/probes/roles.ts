import type * as acorn from 'acorn';
import type { Path, ProbedModule } from '../../compiler/instrument/instrument.ts';
import { keyName } from '../../compiler/instrument/names.ts';
import type { Role } from '../findings.ts';
import { textOf } from './syntax.ts';
import type { Usages } from './usage.ts';

const DISPOSER =
  /^(Symbol\.(d|asyncD)ispose|dispose(Async)?|destroy|shut[dD]own|tear[dD]own|unmount|(ngOn|onModule)Destroy|componentWillUnmount)$/;
const CLOSER = /^(close|stop|disconnect)$/;

/** What the function at the end of `path` is to its object, going by its name and its place. */
export function roleOf(path: Path, module: ProbedModule, usages: Usages): Role | undefined {
  const [parent, node] = path.slice(-2) as [acorn.AnyNode, acorn.AnyNode & acorn.Function];
  if (parent.type === 'MethodDefinition' || (parent.type === 'Property' && parent.value === node)) {
    if (parent.kind === 'get' || parent.kind === 'set') return 'accessor';
    const name = keyName(parent.key, parent.computed) ?? textOf(module, parent.key);
    // With a parameter, as in `close(tab)`, it may close something other than its own object.
    if (node.params.length > 0 || ('static' in parent && parent.static)) return undefined;
    return DISPOSER.test(name) ? 'disposer' : CLOSER.test(name) ? 'closer' : undefined;
  }
  if (node.type !== 'ArrowFunctionExpression') return undefined;
  const isHandedOver =
    /^(PropertyDefinition|AssignmentExpression)$/.test(parent.type) ||
    /^(used|bound)$/.test(usages.of(path));
  return isHandedOver ? 'callback' : undefined;
}
