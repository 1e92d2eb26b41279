# Each line lists words and phrases that search takes for the same thing. See "Search" in docs/authoring.md.
- [destructor, finalizer, finalization, FinalizationRegistry, dtor, finalize]
- [
    IoC,
    DI,
    container,
    dependency injection,
    inversion of control,
    injector,
    service provider,
    service collection,
  ]
- [
    partly constructed,
    partially constructed,
    half built,
    half constructed,
    partially initialized,
    half initialized,
    not fully constructed,
    not fully initialized,
    incomplete object,
    unfinished object,
    partly built,
    half made,
  ]
- [constructor, ctor]
- [
    GC,
    garbage collector,
    garbage collection,
    garbage collected,
    collector,
    collected,
  ]
- [freed, collected, reclaimed, deallocated, released from memory]
- [undefined, 'null', unset, uninitialized, NullReferenceException]
- [field, property, member, instance variable]
- [
    base class,
    parent class,
    superclass,
    super,
    base constructor,
    parent constructor,
  ]
- [subclass, derived class, child class, inheritance, derived]
- [virtual, override, overridden, overridable, abstract method]
- [promise, Task]
- [
    circular,
    cycle,
    cyclic,
    mutual,
    refer to each other,
    depend on each other,
    import each other,
    reference each other,
  ]
- [
    static constructor,
    type initializer,
    static block,
    static initializer,
    cctor,
    class initializer,
  ]
- [
    dispose,
    IDisposable,
    disposal,
    disposable,
    cleanup,
    clean up,
    teardown,
    Symbol.dispose,
  ]
- [
    listener,
    event handler,
    subscriber,
    subscription,
    observer,
    addEventListener,
  ]
- [unsubscribe, removeEventListener, remove listener, detach, removeListener]
- [closure, lambda, arrow function, callback, delegate]
- [WeakRef, weak reference, WeakReference, WeakReference<T>]
- [WeakMap, ConditionalWeakTable]
- [
    leak,
    memory grows,
    memory keeps growing,
    memory climbs,
    memory usage increases,
    out of memory,
    OOM,
  ]
- [AbortSignal.any, combined signal, linked token, CreateLinkedTokenSource]
- [heap snapshot, heap dump, memory dump, gcdump, memory profiler]
- [thread safe, thread safety, threadsafe, synchronized]
- [
    race,
    race condition,
    concurrent,
    concurrently,
    simultaneous,
    simultaneously,
    in parallel,
    at the same time,
  ]
- [lock, mutex, monitor, semaphore, SemaphoreSlim]
- [atomic, Atomics, Interlocked]
- [thread, worker, worker thread]
- [lazy, Lazy<T>, lazily, on demand, first use, deferred]
- [eager, eagerly, warm up, warmup, preload, up front, prewarm]
- [startup, start up, boot, app start]
- [singleton, single instance, one instance, getInstance]
- [
    twice,
    two times,
    duplicate,
    multiple times,
    more than once,
    multiple instances,
    two instances,
  ]
- [throw, exception, fail, failure, reject, rejection]
- [retry, try again, recover]
- [create, build, built, construct, instantiate]
- [initialize, init, set up, setup]
- [argument, parameter, param, arg]
- [config, configuration, settings, options]
- [readonly, immutable, frozen, freeze]
- [mock, fake, stub, test double]
- [scoped, per request, request scope, AddScoped]
- [AsyncLocalStorage, AsyncLocal, async context, ambient context]
- [
    captive dependency,
    scoped service in a singleton,
    scoped into singleton,
    scoped from singleton,
  ]
- [hot reload, HMR, hot module replacement, fast refresh]
- [filter, interceptor]
- [
    authorization,
    auth,
    authorize,
    authentication,
    signed in,
    logged in,
    permission,
  ]
- [validation, validate, ModelState, invalid input]
- [short circuit, stop the request, skip the action, cancel the action]
- [order, sequence, precedence, priority]
- [hang, deadlock, stuck, never returns, never resolves, never finishes]
- [minimal API, endpoint filter, IEndpointFilter]
- [
    exception filter,
    error handler,
    exception handler,
    error handling,
    IExceptionFilter,
  ]
- [CORS, cross origin, UseCors]
- [preflight, OPTIONS request]
- [database, db]
- [TypeScript, TS, JavaScript, JS]
- [C#, csharp, .NET, dotnet]
