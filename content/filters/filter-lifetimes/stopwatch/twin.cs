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
var slow = client.GetAsync("/report/year");
await Clock.SlowHasBegun.Task;
Clock.Now = 900;
await client.GetAsync("/report/today");
Clock.Now = 1000;
Clock.SlowMayEnd.SetResult();
await slow;

static class Clock
{
    public static int Now;
    public static readonly TaskCompletionSource SlowHasBegun = new();
    public static readonly TaskCompletionSource SlowMayEnd = new();
}

class Stopwatch : ActionFilterAttribute
{
    int startedAt;

    public override void OnActionExecuting(ActionExecutingContext context) =>
        context.HttpContext.Items["startedAt"] = startedAt = Clock.Now;

    public override void OnActionExecuted(ActionExecutedContext context)
    {
        var http = context.HttpContext;
        Console.WriteLine($"{http.Request.Path}: " +
            $"{Clock.Now - startedAt} ms by the field, " +
            $"{Clock.Now - (int)http.Items["startedAt"]!} ms by Items");
    }
}

public class SalesController : ControllerBase
{
    [HttpGet("/report/{period}"), Stopwatch]
    public async Task Report(string period)
    {
        if (period == "today") return;
        Clock.SlowHasBegun.SetResult();
        await Clock.SlowMayEnd.Task;
    }
}
