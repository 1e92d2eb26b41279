import type * as Mvc from '../../src/kits/mvc/lab/index.ts';
import { addEndpointProbe } from './lab-endpoint-filters.ts';
import { Ticket, createProbes, describeException } from './lab-probes.ts';
import { ownHeaders, requestFor, requestNumbers } from './scenario.ts';
import type { FilterSpec, Observation, Scenario, WrapperSpec } from './scenario.ts';

/** Runs a scenario through lab/mvc's public API. `mvc` may be a copy with a rule broken. */
export async function observeLab(mvc: typeof Mvc, scenario: Scenario): Promise<Observation> {
  const journal: string[] = [];
  const app = buildApp(mvc, scenario, journal);
  const { method, path } = requestFor(scenario, 0);
  const answers = [];
  for (const request of requestNumbers(scenario)) {
    const reply = await app.send(`${method} ${path}`, { headers: { request } });
    const { status, text, headers, aborted, unhandled } = reply;
    if (unhandled) {
      journal.push(`unhandled exception=${describeException(unhandled.replace('Error: ', ''))}`);
    }
    answers.push({ status, body: text, headers: ownHeaders(headers), aborted });
  }
  return { journal, answers };
}

function buildApp(mvc: typeof Mvc, scenario: Scenario, journal: string[]) {
  const probes = createProbes(mvc, journal);
  const app = mvc.createApp();
  app.services.addScoped(Ticket);

  function reach(step: string) {
    journal.push(step);
    if (scenario.failure === step) throw new Error(step);
  }

  async function act(id: number, http: Mvc.HttpContext) {
    probes.note('action', http, `id=${id}`);
    if (scenario.traffic === 'overlapping' && http.request.headers.get('request') === '1') {
      await app.send(http.request.path, { headers: { request: '2' } });
    }
    if (scenario.action === 'throw') throw new Error('action');
    return {
      value: 'value',
      json: { id },
      ok: mvc.ok('fine'),
      notFound: mvc.notFound(),
      nothing: undefined,
      null: null,
      failingResult: { executeResult: () => Promise.reject(new Error('execution')) },
    }[scenario.action ?? 'value'];
  }

  function middleware(name: string, spec: WrapperSpec): Mvc.Middleware {
    return (http, next) => probes.wrap(name, spec, http, undefined, next);
  }

  function register(name: string, spec: FilterSpec) {
    const { creation, order, pipeline, viaFactory } = spec;
    if (pipeline) {
      const chain = pipeline.map((each, index) => middleware(`${name}m${index}`, each));
      return mvc.middlewareFilter(chain, { order });
    }
    if (!creation) return probes.filter(name, spec);
    class Made {
      static inject = [Ticket];
      constructor(ticket: Ticket, given: string) {
        const createInstance = () => probes.filter(given, spec, ticket);
        Object.assign(this, viaFactory ? { isReusable: true, createInstance } : createInstance());
      }
    }
    const make = (services) => new Made(services.get(Ticket), name);
    const isReusable = creation.startsWith('reusable');
    if (/type$/i.test(creation)) return mvc.typeFilter(Made, { order, isReusable, args: [name] });
    if (creation === 'throwingFactory') return { order, createInstance: failToCreate };
    if (/factory$/i.test(creation)) return { order, isReusable, createInstance: make };
    if (creation === 'singleton') app.services.addSingleton(Made, make);
    if (creation === 'scoped') app.services.addScoped(Made, make);
    if (creation === 'transient') app.services.addTransient(Made, make);
    return mvc.serviceFilter(Made, { order });
  }

  // Node has no decorator syntax, so they are applied by hand, from the bottom up.
  function buildController() {
    class Base {
      constructor() {
        reach('controller');
      }
      run(id, _extra, http) {
        return act(id, http);
      }
    }
    class Controller extends Base {}
    const { run } = Base.prototype;
    const extra = mvc.bind('extra', () => reach('binding'));
    mvc.get('/s0/{id}', mvc.int('id'), extra)(run);

    const { endpoint, filters = [] } = scenario;
    if (endpoint === 'api') mvc.apiController(Controller);
    if (endpoint === 'syncHooks') addOwnHooks(Controller, 'sync');
    if (endpoint === 'asyncHooks') addOwnHooks(Controller, 'both');
    if (endpoint === 'declared') {
      const declared = (name) => ({ onActionExecuting: () => void journal.push(name) });
      app.filters.add(declared('global'));
      mvc.use(declared('onBase'))(Base);
      for (const name of ['onClass2', 'onClass1']) mvc.use(declared(name))(Controller);
      for (const name of ['onAction2', 'onAction1']) mvc.use(declared(name))(run);
    }

    const byScope = { global: [], controller: [], action: [] };
    for (const [index, spec] of filters.entries()) {
      const entry = register(`f${index}`, spec);
      byScope[spec.scope ?? 'action'].push(...(spec.repeated ? [entry, entry] : [entry]));
    }
    app.filters.add(...byScope.global);
    mvc.use(...byScope.controller)(Controller);
    mvc.use(...byScope.action)(run);
    return Controller;
  }

  /** Each controller instance has a probe of its own, so its count of calls starts afresh. */
  function addOwnHooks(Controller, form) {
    const makeProbe = () => probes.filter('own', { stage: 'every', form });
    for (const hook of Object.keys(makeProbe()).filter((key) => /^on(Action|Result)/.test(key))) {
      Controller.prototype[hook] = function (...args) {
        return (this.probe ??= makeProbe())[hook](...args);
      };
    }
  }

  for (const [index, spec] of (scenario.middleware ?? []).entries()) {
    app.use(middleware(`m${index}`, spec));
  }
  const builder =
    scenario.endpoint === 'minimal'
      ? app.mapGet('/s0/{id}', act, mvc.int('id'))
      : app.mapControllers(buildController());
  for (const [index, spec] of (scenario.endpointFilters ?? []).entries()) {
    addEndpointProbe(builder, `e${index}`, spec, probes.wrap, journal);
  }
  return app;
}

function failToCreate(): never {
  throw new Error('factory');
}
