import type * as acorn from 'acorn';
import type { ProbedModule } from '../../../compiler/instrument/instrument.ts';
import {
  className,
  keyName,
  literal,
  onlyInherits,
  privateReaders,
} from '../../../compiler/instrument/names.ts';
import { classId, probe, type PictureRequest } from './probes.ts';

/** Holds `this` once there is one: before `super()` has returned, to mention `this` would throw. */
const SELF = '__lab_self';

/** Makes a class report each field initializer and each statement of its constructor. */
export function probeClass(
  module: ProbedModule,
  node: acorn.Class,
  parent: acorn.AnyNode | undefined,
  request: PictureRequest,
): void {
  const { insertions, file } = module;
  const id = literal(classId(module, node));
  const name = className(node, parent);
  const drawStatics = request.statics.has(name);
  let constructor: acorn.MethodDefinition | undefined;

  for (const member of node.body.body) {
    if (member.type === 'StaticBlock') {
      if (drawStatics) probeStaticBlock(module, member, id);
    } else if (member.type === 'MethodDefinition') {
      if (member.kind === 'constructor') constructor = member;
    } else {
      const key = keyName(member.key, member.computed);
      if (key === undefined || (member.static && !drawStatics)) continue;
      probeField(module, member, key, id);
    }
  }

  const facts = {
    name,
    file,
    drawStatics,
    drawInstances: request.instances.has(name),
    onlyInherits: onlyInherits(node),
  };
  const info = `{...${literal(facts)}, id: ${id}, privates: ${privateReaders(node)}}`;
  insertions.after(node.body.start + 1, `static { ${probe('defineClass')}(this, ${info}); }`);
  if (drawStatics) {
    insertions.before(node.body.end - 1, `static { ${probe('endBody')}(this, ${id}); }`);
  }

  const begin = `let ${SELF}${node.superClass ? '' : ` = ${probe('beginBody')}(this, ${id})`}; try {`;
  const end = `${catchClause(SELF)} finally { ${probe('endBody')}(${SELF}, ${id}); }`;
  if (constructor) {
    const { body } = constructor.value;
    for (const statement of body.body) probeStatement(module, statement, SELF, id);
    insertions.after(body.start + 1, begin);
    insertions.before(body.end - 1, end);
  } else if (!facts.onlyInherits) {
    const callSuper = node.superClass ? `${SELF} = ${probe('beginBody')}(super(...a), ${id});` : '';
    insertions.after(node.body.start + 1, `constructor(...a) { ${begin} ${callSuper} ${end} }`);
  }
}

export function probeSuperCall(module: ProbedModule, call: acorn.Node, owner: acorn.Class): void {
  const id = literal(classId(module, owner));
  module.insertions.wrap(call, `(${SELF} = ${probe('beginBody')}(`, `, ${id}))`);
}

function catchClause(self: string): string {
  return `} catch (error) { ${probe('threw')}(${self}, error); throw error; }`;
}

function probeField(
  module: ProbedModule,
  member: acorn.PropertyDefinition,
  key: string,
  id: string,
): void {
  const { value } = member;
  const call = `${probe('field')}(this, ${id}, ${module.lineOf(member.key) ?? module.lineOf(member)}, ${literal(key)}`;
  if (!value) return module.insertions.after(member.end - 1, ` = ${call})`);

  // A function takes its name from the field that it initializes, or from a property alike.
  const takesName = /^(Arrow)?FunctionExpression$|^ClassExpression$/.test(value.type);
  const [open, close] = takesName ? [`{[${literal(key)}]: `, `}[${literal(key)}]`] : ['', ''];
  // Hidden, because the arrow function's stack frame stands in for the initializer's.
  module.insertions.wrap(value, `${call}, () => (${open}`, `${close}))`, true);
}

function probeStaticBlock(module: ProbedModule, block: acorn.StaticBlock, id: string): void {
  const [first] = block.body;
  if (!first) return;
  for (const statement of block.body) probeStatement(module, statement, 'this', id);
  module.insertions.before(first.start, 'try {');
  module.insertions.before(block.end - 1, catchClause('this'));
}

function probeStatement(module: ProbedModule, node: acorn.Node, self: string, id: string): void {
  const call = `${probe('statement')}(${self}, ${id}, ${module.lineOf(node)});`;
  module.insertions.before(node.start, call);
}
