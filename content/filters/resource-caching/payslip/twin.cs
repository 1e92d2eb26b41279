#:sdk Microsoft.NET.Sdk.Web
#:property PublishAot=false
using System.Collections.Concurrent;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.ModelBinding;

var builder = WebApplication.CreateBuilder();
builder.Logging.ClearProviders();
builder.Services.AddControllers(mvc => mvc.Filters.Add(new Cache()));
await using var app = builder.Build();
app.MapControllers();
app.Urls.Add("http://127.0.0.1:0");
await app.StartAsync();

using var client = new HttpClient { BaseAddress = new(app.Urls.First()) };
foreach (var user in new[] { "ada", "omar", "lin" })
{
    client.DefaultRequestHeaders.Clear();
    client.DefaultRequestHeaders.Add("x-user", user); // Stands for signing in.
    Console.WriteLine($"{user} gets {await client.GetStringAsync("/payslip")}");
}

class Cache : IResourceFilter
{
    readonly ConcurrentDictionary<string, IActionResult> stored = new();

    public void OnResourceExecuting(ResourceExecutingContext context)
    {
        if (stored.TryGetValue(context.HttpContext.Request.Path, out var hit))
            context.Result = hit;
    }

    public void OnResourceExecuted(ResourceExecutedContext context)
    {
        if (context.Result is { } result)
            stored[context.HttpContext.Request.Path] = result;
    }
}

class UserBinder : IModelBinder
{
    public Task BindModelAsync(ModelBindingContext context)
    {
        string? user = context.HttpContext.Request.Headers["x-user"];
        Console.WriteLine($"binding {user}");
        context.Result = ModelBindingResult.Success(user);
        return Task.CompletedTask;
    }
}

public class PayslipsController : ControllerBase
{
    [HttpGet("/payslip")]
    public string Show([ModelBinder<UserBinder>] string user) =>
        $"{user}'s payslip";
}
