using Microsoft.AspNetCore.Mvc.Filters;

// One class for each stage and form. TTag gives each service filter a type of its own to register.

class SyncAuthorization<TTag>(ProbeSetup s, Ticket? t) : Probe(s, t), IAuthorizationFilter;
class AsyncAuthorization<TTag>(ProbeSetup s, Ticket? t) : Probe(s, t), IAsyncAuthorizationFilter;
class BothAuthorization<TTag>(ProbeSetup s, Ticket? t) : SyncAuthorization<TTag>(s, t), IAsyncAuthorizationFilter;

class SyncResource<TTag>(ProbeSetup s, Ticket? t) : Probe(s, t), IResourceFilter;
class AsyncResource<TTag>(ProbeSetup s, Ticket? t) : Probe(s, t), IAsyncResourceFilter;
class BothResource<TTag>(ProbeSetup s, Ticket? t) : SyncResource<TTag>(s, t), IAsyncResourceFilter;

class SyncException<TTag>(ProbeSetup s, Ticket? t) : Probe(s, t), IExceptionFilter;
class AsyncException<TTag>(ProbeSetup s, Ticket? t) : Probe(s, t), IAsyncExceptionFilter;
class BothException<TTag>(ProbeSetup s, Ticket? t) : SyncException<TTag>(s, t), IAsyncExceptionFilter;

class SyncAction<TTag>(ProbeSetup s, Ticket? t) : Probe(s, t), IActionFilter;
class AsyncAction<TTag>(ProbeSetup s, Ticket? t) : Probe(s, t), IAsyncActionFilter;
class BothAction<TTag>(ProbeSetup s, Ticket? t) : SyncAction<TTag>(s, t), IAsyncActionFilter;

class SyncResult<TTag>(ProbeSetup s, Ticket? t) : Probe(s, t), IResultFilter;
class AsyncResult<TTag>(ProbeSetup s, Ticket? t) : Probe(s, t), IAsyncResultFilter;
class BothResult<TTag>(ProbeSetup s, Ticket? t) : SyncResult<TTag>(s, t), IAsyncResultFilter;

class SyncAlwaysRun<TTag>(ProbeSetup s, Ticket? t) : Probe(s, t), IAlwaysRunResultFilter;
class AsyncAlwaysRun<TTag>(ProbeSetup s, Ticket? t) : Probe(s, t), IAsyncAlwaysRunResultFilter;
class BothAlwaysRun<TTag>(ProbeSetup s, Ticket? t) : SyncAlwaysRun<TTag>(s, t), IAsyncAlwaysRunResultFilter;

class SyncEvery<TTag>(ProbeSetup s, Ticket? t) : Probe(s, t),
    IAuthorizationFilter, IResourceFilter, IExceptionFilter, IActionFilter, IResultFilter;
class AsyncEvery<TTag>(ProbeSetup s, Ticket? t) : Probe(s, t),
    IAsyncAuthorizationFilter, IAsyncResourceFilter, IAsyncExceptionFilter, IAsyncActionFilter, IAsyncResultFilter;
class BothEvery<TTag>(ProbeSetup s, Ticket? t) : SyncEvery<TTag>(s, t),
    IAsyncAuthorizationFilter, IAsyncResourceFilter, IAsyncExceptionFilter, IAsyncActionFilter, IAsyncResultFilter;
