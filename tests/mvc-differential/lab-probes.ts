// The counterparts of host/Journal.cs, host/Probe.cs and host/Wrappers.cs.
import type * as Mvc from '../../src/kits/mvc/lab/index.ts';
import type { FilterSpec, WrapperSpec } from './scenario.ts';

export class Ticket {}

const HOOKS = {
  authorization: ['onAuthorization', undefined, 'onAuthorizationAsync'],
  resource: ['onResourceExecuting', 'onResourceExecuted', 'onResourceExecutionAsync'],
  exception: [undefined, 'onException', 'onExceptionAsync'],
  action: ['onActionExecuting', 'onActionExecuted', 'onActionExecutionAsync'],
  result: ['onResultExecuting', 'onResultExecuted', 'onResultExecutionAsync'],
};
const EXCEPTION_KINDS = {
  'already started': 'already-started',
  'cannot call the next filter': 'next-after-stop',
  'left a result to stop': 'no-result',
  'No service for type': 'no-service',
};

export function describeException(message: string) {
  return Object.entries(EXCEPTION_KINDS).find(([text]) => message.includes(text))?.[1] ?? message;
}

function perform(op, hook, { response }) {
  if (op === 'throw') throw new Error(hook);
  if (op === 'status') response.statusCode = 401;
  if (op === 'header') response.headers.set(`x-${hook}`, 'set');
  if (op === 'write') response.write(`[${hook}]`);
}

/** Makes filters and wrappers that follow a spec, and write what they see in `journal`. */
export function createProbes(mvc: typeof Mvc, journal: string[]) {
  function note(hook, { request, response }, facts = '') {
    const where = `request=${request.headers.get('request')} status=${response.statusCode}`;
    journal.push(`${hook} ${where} started=${response.hasStarted} ${facts}`.trimEnd());
  }

  function describe(value) {
    if (value === undefined) return 'none';
    if (typeof value === 'boolean') return value;
    if (value instanceof Error) return describeException(value.message);
    if (value instanceof mvc.EmptyResult) return 'empty';
    if (value instanceof mvc.StatusCodeResult) return `status:${value.statusCode}`;
    if (!(value instanceof mvc.ObjectResult)) return 'custom';
    return `object:${value.statusCode ?? ''}:${typeof value.value === 'string' ? value.value : ''}`;
  }

  function factsOf(context) {
    const facts = ['result', 'cancel', 'canceled', 'exception', 'exceptionHandled']
      .filter((key) => key in context)
      .map((key) => `${key.toLowerCase()}=${describe(context[key])}`);
    if (context.actionArguments) facts.push(`id=${context.actionArguments.id ?? 'none'}`);
    return `valid=${context.modelState.isValid} ${facts.join(' ')}`;
  }

  function filter(name: string, spec: FilterSpec, ticket?: Ticket) {
    const { stage, form = 'sync', order = 0, creation } = spec;
    if (creation) journal.push(`${name}.new`);
    const probe = { name, order: creation ? -order : order, alwaysRun: stage === 'alwaysRun' };
    let calls = 0;

    function run(hook, context, ops = [], takesResult = true) {
      const own = context.httpContext.requestServices.get(Ticket);
      const scope = !ticket ? 'none' : ticket === own ? 'own' : 'other';
      note(hook, context, `calls=${++calls} scope=${scope} ${factsOf(context)}`);
      for (const op of ops) {
        if (op === 'result' && takesResult) context.result = mvc.statusCode(202, hook);
        if (op === 'bareResult' && takesResult) context.result = mvc.forbidden();
        if (op === 'handle' && 'exception' in context) context.exceptionHandled = true;
        if (op === 'clear' && 'exception' in context) context.exception = undefined;
        if (op === 'cancel' && 'cancel' in context) context.cancel = true;
        if (op === 'argument' && context.actionArguments) context.actionArguments.id = 8;
        perform(op, hook, context);
      }
    }

    const stages = { every: Object.keys(HOOKS), alwaysRun: ['result'] }[stage] ?? [stage];
    for (const each of stages) {
      const [before, after, around] = HOOKS[each];
      const runAfter = (hook, context) =>
        run(`${name}.${hook}`, context, spec.after, each === 'action' || each === 'exception');
      if (form !== 'async') {
        if (before) probe[before] = (context) => run(`${name}.before`, context, spec.before);
        if (after) probe[after] = (context) => runAfter('after', context);
      }
      if (form === 'sync') continue;
      probe[around] = async (context, next) => {
        await Promise.resolve();
        if (!before) return runAfter('leave', context);
        run(`${name}.enter`, context, spec.before);
        const stopped = each === 'result' ? context.cancel : context.result;
        if (!after || spec.next === 'never' || (stopped && spec.next !== 'always')) return;
        if (spec.next === 'twice') await next();
        runAfter('leave', await next());
        if (each === 'result' && spec.after?.includes('cancel')) context.cancel = true;
      };
    }
    return probe;
  }

  async function wrap(name: string, spec: WrapperSpec, http, args, next) {
    note(`${name}.before`, http, args ? `id=${args[0]}` : '');
    for (const op of spec.before ?? []) {
      if (op === 'argument' && args) args[0] = 9;
      perform(op, `${name}.before`, http);
    }
    if (spec.mode === 'answer') return name;

    let value;
    try {
      value = await next();
    } catch (error) {
      note(`${name}.catch`, http, `exception=${describe(error)}`);
      if (spec.mode !== 'catch') throw error;
      value = name;
    }
    note(`${name}.after`, http);
    for (const op of spec.after ?? []) perform(op, `${name}.after`, http);
    return spec.mode === 'drop' ? undefined : spec.mode === 'replace' ? name : value;
  }

  return { note, filter, wrap };
}
