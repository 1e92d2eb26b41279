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
foreach (var path in new[] { "/comments?text=Hello", "/comments" })
{
    Console.WriteLine($"POST {path}");
    var reply = await client.PostAsync(path, null);
    Console.WriteLine($"  status {(int)reply.StatusCode}");
}

class Audit(string label) : IActionFilter, IOrderedFilter
{
    public int Order => -2500;

    public void OnActionExecuting(ActionExecutingContext context) =>
        Console.WriteLine($"  audit: {label}");

    public void OnActionExecuted(ActionExecutedContext context) { }
}

[ApiController]
public class CommentsController : ControllerBase
{
    [HttpPost("/comments")]
    [TypeFilter(typeof(Audit), Arguments = ["order on the class"])]
    [TypeFilter(typeof(Audit), Arguments = ["order on the factory"],
        Order = -2500)]
    public void Add(string text)
    {
        var entries = ControllerContext.ActionDescriptor.FilterDescriptors;
        foreach (var entry in entries.OrderBy(entry => entry.Order))
            Console.WriteLine($"{entry.Order,7} {entry.Filter.GetType().Name}");
    }
}
