#:sdk Microsoft.NET.Sdk.Web
#:property PublishAot=false
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;

var builder = WebApplication.CreateBuilder();
builder.Logging.ClearProviders();
builder.Services.AddControllers(mvc => mvc.Filters.Add(new Trace("global")));
await using var app = builder.Build();
app.MapControllers();
app.Urls.Add("http://127.0.0.1:0");
await app.StartAsync();

using var client = new HttpClient { BaseAddress = new(app.Urls.First()) };
foreach (var path in new[] { "/default", "/ordered" })
{
    await client.GetAsync(path);
    Console.WriteLine();
}

// ActionFilterAttribute implements IOrderedFilter.
class Trace(string name) : ActionFilterAttribute
{
    public override void OnActionExecuting(ActionExecutingContext context) =>
        Console.Write($"{name}( ");

    public override void OnActionExecuted(ActionExecutedContext context) =>
        Console.Write($" ){name}");
}

[Trace("controller")]
public class PagesController : ControllerBase
{
    [HttpGet("/default"), Trace("action")]
    public void Default() => Console.Write("/default");

    [HttpGet("/ordered"), Trace("action", Order = -1)]
    public void Ordered() => Console.Write("/ordered");
}
