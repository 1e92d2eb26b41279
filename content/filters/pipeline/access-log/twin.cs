#:sdk Microsoft.NET.Sdk.Web
#:property PublishAot=false
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;

var builder = WebApplication.CreateBuilder();
builder.Logging.ClearProviders();
builder.Services.AddControllers(mvc => mvc.Filters.Add(new AccessLog()));
await using var app = builder.Build();
var logged = new SemaphoreSlim(0);
app.Use(async (http, next) =>
{
    await next(http);
    AccessLog.Write("middleware:", http);
    logged.Release();
});
app.MapControllers();
app.Urls.Add("http://127.0.0.1:0");
await app.StartAsync();

using var client = new HttpClient { BaseAddress = new(app.Urls.First()) };
foreach (var path in new[] { "/films/1", "/films/9", "/flims/1" })
{
    await client.GetAsync(path);
    await logged.WaitAsync(); // A reply can arrive before its log line.
}

class AccessLog : IResourceFilter
{
    public void OnResourceExecuting(ResourceExecutingContext context) { }

    public void OnResourceExecuted(ResourceExecutedContext context) =>
        Write("filter:    ", context.HttpContext);

    public static void Write(string by, HttpContext http) => Console.WriteLine(
        $"{by} {http.Request.Path} {http.Response.StatusCode}");
}

public class FilmsController : ControllerBase
{
    [HttpGet("/films/{id}")]
    public IActionResult Find(int id) =>
        id == 1 ? Ok("Metropolis") : NotFound();
}
