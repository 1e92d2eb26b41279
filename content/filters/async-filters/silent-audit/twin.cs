#:sdk Microsoft.NET.Sdk.Web
#:property PublishAot=false
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;

var builder = WebApplication.CreateBuilder();
builder.Logging.ClearProviders();
builder.Services.AddControllers();
await using var app = builder.Build();
app.MapControllers();
app.Urls.Add("http://127.0.0.1:0");
await app.StartAsync();

using var client = new HttpClient { BaseAddress = new(app.Urls.First()) };
foreach (var path in new[] { "/calls-next", "/calls-base" })
{
    AuditAttribute.Entries = 0;
    var body = await client.GetStringAsync(path);
    Console.WriteLine($"{path}: {body}, audited: {AuditAttribute.Entries}");
}

class AuditAttribute : ActionFilterAttribute
{
    public static int Entries;
    public override void OnActionExecuted(ActionExecutedContext c) => Entries++;
}

class CallsNextAttribute : AuditAttribute
{
    public override Task OnActionExecutionAsync(
        ActionExecutingContext context, ActionExecutionDelegate next) => next();
}

class CallsBaseAttribute : AuditAttribute
{
    public override Task OnActionExecutionAsync(
        ActionExecutingContext context, ActionExecutionDelegate next) =>
        base.OnActionExecutionAsync(context, next);
}

public class TranslatorController : ControllerBase
{
    [CallsNext, HttpGet("/calls-next")]
    public string One() => "bonjour";

    [CallsBase, HttpGet("/calls-base")]
    public string Other() => "bonjour";
}
