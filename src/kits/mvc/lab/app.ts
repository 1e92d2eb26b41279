import { innerTimer } from '../../../runtime/host.ts';
import { actionsOf, type FilterDescriptor } from './actions.ts';
import { ModelState, type Binder, type Binders } from './binding.ts';
import { parseRequest, toReply, type Reply, type SendOptions } from './client.ts';
import type { Handler } from './decorators.ts';
import {
  endpointBuilder,
  endpointSlots,
  type EndpointBuilder,
  type EndpointSource,
} from './endpoint-filters.ts';
import { toFilterEntry, type FilterSource } from './filter-factories.ts';
import { createFilters } from './filter-list.ts';
import { runFilterPipeline } from './filter-pipeline.ts';
import type { HttpContext } from './http.ts';
import { runMinimalEndpoint, type MinimalEndpoint } from './minimal-endpoint.ts';
import { ServerResponse } from './response.ts';
import { Router } from './routing.ts';
import { Services, type Injectable } from './services.ts';
import { asContext, Trace, wrappingPart } from './trace.ts';

/** Runs the rest of the pipeline. Unlike a filter's `next`, it throws what is thrown there. */
export type Next = () => Promise<void>;

/** Sees every request, matched or not, but knows nothing of arguments or results. */
export type Middleware = (httpContext: HttpContext, next: Next) => unknown;

/** A web application with no network: `send` hands it a request. */
export class App {
  /** Services for controllers and filters. */
  readonly services = new Services();
  /** Global filters, which apply to every action of every controller. */
  readonly filters = {
    /** All requests share an instance. A class is built anew for each, and has order 0. */
    add: (...filters: FilterSource[]): void => {
      for (const entry of filters.map(toFilterEntry))
        this.#globals.push({ entry, scope: 'global' });
    },
  };
  readonly #globals: FilterDescriptor[] = [];
  readonly #middleware: Middleware[] = [];
  readonly #router = new Router();

  /** Adds middleware. The first added is the outermost. */
  use(middleware: Middleware): this {
    if (typeof middleware !== 'function') {
      throw new TypeError('Middleware is a function. To add a filter, call app.filters.add.');
    }
    this.#middleware.push(middleware);
    return this;
  }

  /** Routes to these controllers' actions. Each request gets a new controller. */
  mapControllers(...controllers: Injectable[]): EndpointBuilder {
    const sources: EndpointSource[] = [];
    for (const action of controllers.flatMap(actionsOf)) {
      const endpoint = { parameters: action.binders, applicationServices: this.services };
      this.#router.add({
        method: action.method,
        template: action.template,
        run: (httpContext, trace) => {
          const endpointFilters = endpointSlots(sources, endpoint);
          const slots = createFilters(action, this.#globals, httpContext.requestServices);
          const modelState = new ModelState();
          const invocation = { action, httpContext, modelState, slots, endpointFilters, trace };
          return runFilterPipeline(invocation);
        },
      });
    }
    return endpointBuilder(sources);
  }

  /** Routes GET requests to a function. Endpoint filters apply to it; other filters do not. */
  mapGet<Args extends unknown[]>(
    template: string,
    handler: NoInfer<Handler<Args>>,
    ...binders: Binders<Args>
  ): EndpointBuilder {
    return this.#map('GET', template, handler, binders);
  }

  /** Routes POST requests to a function. Endpoint filters apply to it; other filters do not. */
  mapPost<Args extends unknown[]>(
    template: string,
    handler: NoInfer<Handler<Args>>,
    ...binders: Binders<Args>
  ): EndpointBuilder {
    return this.#map('POST', template, handler, binders);
  }

  /**
   * Sends a request, such as `'GET /orders/7'`. An exception that nothing catches becomes a 500.
   * Send several before awaiting any, and they overlap.
   */
  async send(line: string, options: SendOptions = {}): Promise<Reply> {
    const request = parseRequest(line, options);
    const { user } = options;
    const target = `${request.method} ${request.path}${request.queryString}`;
    const trace = new Trace(user === undefined ? target : `${target} as ${user}`);
    const response = new ServerResponse((change) => trace.effect('note', change));
    const requestServices = new Services(this.services);
    const httpContext = asContext({ request, response, user, items: new Map(), requestServices });

    const error = await this.#handle(httpContext, trace).then(
      () => undefined,
      (thrown) => trace.threw(thrown),
    );
    const reply = toReply(response, error);
    trace.reply(reply);
    return reply;
  }

  #handle(httpContext: HttpContext, trace: Trace): Promise<void> {
    const parts = this.#middleware.map(({ name }, at) => wrappingPart('middleware', name, at));
    trace.plan(parts);
    return this.#middleware.reduceRight<Next>(
      (inside, middleware, index) => () =>
        trace.around(
          parts[index]!,
          async (next) => void (await middleware(httpContext, next)),
          inside,
        ),
      this.#router.route(httpContext, trace),
    )();
  }

  #map(method: string, template: string, handler: unknown, binders: Binder[]): EndpointBuilder {
    if (typeof handler !== 'function') {
      throw new TypeError(`Give ${template} its handler first, and any binders after it.`);
    }
    const sources: EndpointSource[] = [];
    const endpoint = { parameters: binders, applicationServices: this.services };
    this.#router.add({
      method,
      template,
      run(httpContext, trace) {
        const filters = endpointSlots(sources, endpoint);
        const minimal = { handler: handler as MinimalEndpoint['handler'], binders, filters };
        return runMinimalEndpoint(minimal, httpContext, trace);
      },
    });
    return endpointBuilder(sources);
  }
}

/** A new app that routes to these controllers. */
export function createApp(...controllers: Injectable[]): App {
  const app = new App();
  app.mapControllers(...controllers);
  return app;
}

/** Waits, as a database call would. */
export function delay(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(innerTimer(resolve), milliseconds));
}
