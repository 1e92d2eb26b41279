// The counterpart of host/EndpointFilters.cs.
import type { EndpointBuilder } from '../../src/kits/mvc/lab/index.ts';
import { Ticket } from './lab-probes.ts';
import type { WrapperSpec } from './scenario.ts';

export function addEndpointProbe(
  builder: EndpointBuilder,
  name: string,
  spec: WrapperSpec,
  wrap,
  journal: string[],
) {
  const run = (context, next) =>
    wrap(name, spec, context.httpContext, context.arguments, () => next(context));

  class Counting {
    ticket?: Ticket;
    calls = 0;
    invokeAsync(context, next) {
      const ownScope = this.ticket === context.httpContext.requestServices.get(Ticket);
      journal.push(`${name}.call${++this.calls} ownScope=${ownScope}`);
      return run(context, next);
    }
  }

  class Built extends Counting {
    static inject = [Ticket];
    constructor(ticket: Ticket) {
      super();
      this.ticket = ticket;
      journal.push(`${name}.new`);
    }
  }

  if (!spec.form) return builder.addEndpointFilter(run);
  if (spec.form === 'object') return builder.addEndpointFilter(new Counting());
  if (spec.form === 'class') return builder.addEndpointFilter(Built);
  return builder.addEndpointFilterFactory(({ parameters }, next) => {
    if (parameters[0].name !== (spec.form === 'factory' ? 'id' : 'other')) return next;
    const filter = new Counting();
    return (context) => filter.invokeAsync(context, next);
  });
}
