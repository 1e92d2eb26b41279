#:sdk Microsoft.NET.Sdk.Web
#:property PublishAot=false
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;

var builder = WebApplication.CreateBuilder();
builder.Logging.ClearProviders();
builder.Services.AddControllers(mvc => mvc.Filters.Add(new AddVersion()));
await using var app = builder.Build();
app.Use(async (http, next) =>
{
    try { await next(http); }
    catch (InvalidOperationException error)
    {
        Console.WriteLine($"server: {error.GetType().Name}: {error.Message}");
        throw;
    }
});
app.MapControllers();
app.Urls.Add("http://127.0.0.1:0");
await app.StartAsync();

using var client = new HttpClient { BaseAddress = new(app.Urls.First()) };
foreach (var path in new[] { "/recipes/9", "/recipes/1" })
{
    try
    {
        var reply = await client.GetAsync(path);
        var version = reply.Headers.GetValues("x-version").Single();
        Console.WriteLine($"client: {path} {(int)reply.StatusCode} {version}");
    }
    catch (HttpRequestException error)
    {
        Console.WriteLine($"client: {path} {error.GetType().Name}");
    }
}

class AddVersion : IResultFilter
{
    public void OnResultExecuting(ResultExecutingContext context) { }

    public void OnResultExecuted(ResultExecutedContext context) =>
        context.HttpContext.Response.Headers["x-version"] = "4.2";
}

public class RecipesController : ControllerBase
{
    [HttpGet("/recipes/{id}")]
    public IActionResult Find(int id) =>
        id == 1 ? Ok(new { name = "Dal" }) : NotFound();
}
