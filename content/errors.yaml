# Small programs that provoke the errors that people search for. See "Search" in docs/authoring.md.

- leadsTo:
    - construction/import-cycles/entry-point
    - construction/static-initialization/standard-delivery
  javascript:
    - class Refund extends Payment {} class Payment {}
    - const read = () => Payment; read(); class Payment {}
    - var Payment; class Refund extends Payment {}
    - var exports = {}; class Refund extends exports.Payment {}
  typescript:
    - class Refund extends Payment {} class Payment {}
    - console.log(settings); const settings = {};
    - class Refund extends Payment {} class Payment extends Refund {}
  node:
    - module.exports.done = true; require('node:fs').writeFileSync('a.cjs', "require('./b.cjs')"); require('node:fs').writeFileSync('b.cjs', "require('./a.cjs').Payment"); require('./a.cjs')

- leadsTo: [construction/field-order/parameter-property]
  typescript:
    - 'class Client { url = this.config.host; constructor(readonly config: { host: string }) {} }'
  csharpCompiler:
    - 'class Client { string host = "shop"; string url = host; }'

- leadsTo: [construction/field-order/narrowed-body]
  typescript:
    - 'class Message { body = {} } class Order extends Message { body!: { id: number } }'

- leadsTo:
    - construction/field-order/parameter-property
    - construction/virtual-calls/file-name
    - construction/this-escapes/child
  javascript:
    - class Client { url = this.config.host } new Client()
    - class Client { url = (this.config.host = 'shop') } new Client()
    - const config = undefined; config.host
    - const config = null; config.host
  csharp:
    - 'string? host = null; Console.WriteLine(host!.Length);'

- leadsTo: [construction/virtual-calls/first-render]
  javascript:
    - 'class View { constructor() { this.draw() } } class Inbox extends View { #unread = 0; draw() { this.#unread } } new Inbox()'
    - 'class View { constructor() { this.draw() } } class Inbox extends View { #unread = 0; draw() { this.#unread = 1 } } new Inbox()'
    - 'class View { constructor() { this.draw() } } class Inbox extends View { #count() {} draw() { this.#count() } } new Inbox()'
  typescript:
    - 'abstract class View { abstract title: string; constructor() { console.log(this.title) } }'

- leadsTo: [construction/field-order/lost-option]
  javascript:
    - class Client {} class Upload extends Client { constructor() { this.timeout = 60; super() } } new Upload()
  typescript:
    - class Client {} class Upload extends Client { timeout = 5; constructor() { this.timeout = 60; super() } }

- leadsTo: [construction/async-construction/mailer]
  javascript:
    - class Mailer { async constructor() {} }
  typescript:
    - class Mailer { async constructor() {} }
    - 'class Mailer { template: string; constructor() { void Promise.resolve().then(() => (this.template = "")) } }'
  csharpCompiler:
    - 'class Mailer { public string Template; public Mailer() { } }'

- leadsTo: [construction/immutable-cycles/return-ticket]
  javascript:
    - "'use strict'; const ticket = Object.freeze({ back: null }); ticket.back = {}"
    - "'use strict'; const ticket = Object.freeze({}); ticket.back = {}"
  typescript:
    - 'class Ticket { readonly back?: Ticket } new Ticket().back = new Ticket();'
  csharpCompiler:
    - 'class Ticket { readonly Ticket? back; void Link(Ticket other) { back = other; } }'

- leadsTo: [construction/static-initialization/one-attempt]
  csharp:
    - Console.WriteLine(Rates.Euro); static class Rates { public static decimal Euro = decimal.Parse(""); }

- leadsTo: [singletons/one-instance/seat-map]
  typescript:
    - class Seats { private constructor() {} } new Seats();
    - class Seats { private constructor() {} } class Fake extends Seats {}
  csharp:
    - Activator.CreateInstance<Seats>(); class Seats { Seats() { } }

- leadsTo: [singletons/circular-singletons/alerts]
  javascript:
    - class Alerts { log = new Log() } class Log { alerts = new Alerts() } new Alerts()
  csharp:
    - new Alerts(); class Alerts { public Log Log = new(); } class Log { public Alerts Alerts = new(); }
    - new ServiceCollection().AddSingleton<Alerts>().AddSingleton<Log>().BuildServiceProvider().GetService<Log>(); record Alerts(Log Log); record Log(Alerts Alerts);

- leadsTo: [singletons/failed-initialization/settings]
  csharp:
    - Lazy<int> port = null!; port = new(() => port.Value); Console.WriteLine(port.Value);

- leadsTo: [singletons/one-per-what/generic-cache]
  typescript:
    - 'class Store<T> { static items: T[] = [] }'

- leadsTo: [singletons/one-per-what/ticks]
  csharp:
    - Monitor.Exit(new object());
  csharpCompiler:
    - 'class Job { async Task Run() { lock (this) { await Task.Yield(); } } }'

- leadsTo: [singletons/shared-state/lost-vote]
  csharp:
    - 'var votes = new Dictionary<int, int> { [1] = 1 }; foreach (var vote in votes) votes[2] = 1;'

- leadsTo: [singletons/testing-and-lifetimes/order-history]
  csharp:
    - 'new ServiceCollection().AddScoped<User>().BuildServiceProvider(validateScopes: true).GetService<User>(); class User;'
    - 'new ServiceCollection().AddScoped<User>().AddSingleton<History>().BuildServiceProvider(validateScopes: true).GetService<History>(); class User; record History(User User);'

- leadsTo:
    - gc-timing/dispose-pattern/late-line
    - singletons/testing-and-lifetimes/search-index
  csharp:
    - var gate = new SemaphoreSlim(1); gate.Dispose(); gate.Wait();
    - var services = new ServiceCollection().BuildServiceProvider(); services.Dispose(); services.GetService<object>();

- leadsTo: [gc-timing/dispose-pattern/busy]
  typescript:
    - '{ using file = { name: "log" } }'

- leadsTo: [gc-timing/weak-references/products]
  javascript:
    - new WeakMap().set('kettle', 1)
    - new WeakRef('kettle')

- leadsTo: [gc-timing/finalizer-traps/texture]
  javascript:
    - const texture = {}; new FinalizationRegistry(() => {}).register(texture, texture)

- leadsTo: [gc-timing/listeners-and-closures/max-listeners]
  node:
    - const { signal } = new AbortController(); events.setMaxListeners(10, signal); for (let i = 0; i < 11; i++) signal.addEventListener('abort', () => {})

- leadsTo: [gc-timing/finding-a-leak]
  node:
    - const kept = []; for (;;) kept.push(new Array(500).fill(0))
  csharp:
    - Console.WriteLine(new long[int.MaxValue].Length);
    - try { new string('x', int.MaxValue); } catch (Exception error) { Console.Error.WriteLine(error); }

- leadsTo: [filters/result-filters/late-header]
  node:
    - "new http.ServerResponse({ method: 'GET' }).writeHead(200).setHeader('version', '4')"
  csharp:
    - |
      var builder = WebApplication.CreateBuilder(); builder.Logging.ClearProviders();
      var app = builder.Build(); app.Urls.Add("http://127.0.0.1:0");
      app.Run(async context => { await context.Response.StartAsync(); try { context.Response.StatusCode = 500; } catch (Exception error) { Console.Error.WriteLine(error); } });
      await app.StartAsync(); await new HttpClient().GetAsync(app.Urls.First());

- leadsTo: [filters/async-filters/result-and-next]
  csharp:
    - |
      using Microsoft.AspNetCore.Mvc; using Microsoft.AspNetCore.Mvc.Filters;
      var builder = WebApplication.CreateBuilder(); builder.Logging.ClearProviders(); builder.Services.AddControllers();
      var app = builder.Build(); app.Urls.Add("http://127.0.0.1:0");
      app.Use(async (context, next) => { try { await next(context); } catch (Exception error) { Console.Error.WriteLine(error); } }); app.MapControllers();
      await app.StartAsync(); await new HttpClient().GetAsync(app.Urls.First());
      public class Shop : Controller {
        [HttpGet("/")] public string Get() => "";
        public override Task OnActionExecutionAsync(ActionExecutingContext context, ActionExecutionDelegate next) { context.Result = Ok(); return next(); }
      }

- leadsTo:
    - filters/filter-lifetimes/unregistered
    - construction/constructor-injection/reminders
  csharp:
    - new ServiceCollection().AddSingleton<Receipt>().BuildServiceProvider().GetService<Receipt>(); record Receipt(Mailer Mailer); class Mailer;
