#:sdk Microsoft.NET.Sdk.Web
#:property PublishAot=false
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;

var builder = WebApplication.CreateBuilder();
builder.Logging.ClearProviders();
builder.Services.AddControllers();
builder.Services.AddScoped<Visitor>();
await using var app = builder.Build();
app.Use((http, next) =>
{
    var visitor = http.RequestServices.GetRequiredService<Visitor>();
    visitor.Name = http.Request.Query["user"];
    return next(http);
});
app.MapControllers();
app.Urls.Add("http://127.0.0.1:0");
await app.StartAsync();

using var client = new HttpClient { BaseAddress = new(app.Urls.First()) };
foreach (var path in new[] { "/reused", "/fresh" })
    foreach (var user in new[] { "ada", "lin" })
    {
        var body = await client.GetStringAsync($"{path}?user={user}");
        Console.WriteLine($"{path}: {user} gets: {body}");
    }

class Visitor
{
    public string? Name { get; set; }
}

class WatermarkFactory : Attribute, IFilterFactory
{
    public bool IsReusable { get; set; }

    public IFilterMetadata CreateInstance(IServiceProvider services) =>
        new Watermark(services.GetRequiredService<Visitor>());
}

class Watermark(Visitor visitor) : IResultFilter
{
    public void OnResultExecuting(ResultExecutingContext context)
    {
        if (context.Result is ObjectResult result)
            result.Value += $", prepared for {visitor.Name}";
    }

    public void OnResultExecuted(ResultExecutedContext context) { }
}

public class ReportsController : ControllerBase
{
    [HttpGet("/reused"), WatermarkFactory(IsReusable = true)]
    public string Reused() => "Sales";

    [HttpGet("/fresh"), WatermarkFactory(IsReusable = false)]
    public string Fresh() => "Sales";
}
