#:sdk Microsoft.NET.Sdk.Web
#:property PublishAot=false
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;

var builder = WebApplication.CreateBuilder();
builder.Logging.ClearProviders();
builder.Services.AddControllers(mvc => mvc.Filters.Add(new Quota()));
await using var app = builder.Build();
app.Use(async (http, next) =>
{
    try { await next(http); }
    catch (Exception error)
    {
        http.Response.StatusCode = 500;
        await http.Response.WriteAsync(error.GetType().Name);
    }
});
app.MapControllers();
app.Urls.Add("http://127.0.0.1:0");
await app.StartAsync();

using var client = new HttpClient { BaseAddress = new(app.Urls.First()) };
foreach (var does in new[] { "next", "result", "neither", "result&next" })
{
    var reply = await client.PostAsync($"/translate?{does}", null);
    var body = await reply.Content.ReadAsStringAsync();
    Console.WriteLine($"{does}: {(int)reply.StatusCode} '{body}'");
}

class Quota : IAsyncActionFilter
{
    public async Task OnActionExecutionAsync(
        ActionExecutingContext context, ActionExecutionDelegate next)
    {
        var query = context.HttpContext.Request.Query;
        if (query.ContainsKey("result"))
            context.Result = new StatusCodeResult(429);
        if (query.ContainsKey("next"))
            await next();
    }
}

public class TranslatorController : ControllerBase
{
    [HttpPost("/translate")]
    public string Translate() => "bonjour";
}
