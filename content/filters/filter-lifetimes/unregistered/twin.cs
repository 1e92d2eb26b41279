#:sdk Microsoft.NET.Sdk.Web
#:property PublishAot=false
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;

var builder = WebApplication.CreateBuilder();
builder.Logging.ClearProviders();
builder.Services.AddControllers();
await using var app = builder.Build();
app.Use(async (http, next) =>
{
    try { await next(http); }
    catch (InvalidOperationException error)
    {
        Console.WriteLine(error.Message);
        throw;
    }
});
app.MapControllers();
app.Urls.Add("http://127.0.0.1:0");
await app.StartAsync();

using var client = new HttpClient { BaseAddress = new(app.Urls.First()) };
foreach (var path in new[] { "/type-filter", "/service-filter" })
    Console.WriteLine($"{path} {(int)(await client.GetAsync(path)).StatusCode}");

class Receipt : IResultFilter
{
    public void OnResultExecuting(ResultExecutingContext context) =>
        Console.WriteLine("Receipt ran");

    public void OnResultExecuted(ResultExecutedContext context) { }
}

public class ExportsController : ControllerBase
{
    [HttpGet("/type-filter"), TypeFilter(typeof(Receipt))]
    public string ByType() => "month,sales";

    [HttpGet("/service-filter"), ServiceFilter(typeof(Receipt))]
    public string ByService() => "month,sales";
}
