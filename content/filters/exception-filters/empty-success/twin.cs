#:sdk Microsoft.NET.Sdk.Web
#:property PublishAot=false
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;

var builder = WebApplication.CreateBuilder();
builder.Logging.ClearProviders();
builder.Services.AddControllers(mvc => mvc.Filters.Add(new Apologise()));
await using var app = builder.Build();
app.MapControllers();
app.Urls.Add("http://127.0.0.1:0");
await app.StartAsync();

using var client = new HttpClient { BaseAddress = new(app.Urls.First()) };
foreach (var path in new[] { "/handled", "/observed" })
{
    var reply = await client.PostAsync(path, null);
    var body = await reply.Content.ReadAsStringAsync();
    Console.WriteLine($"{path} {(int)reply.StatusCode} '{body}'");
}

class LogErrors(bool handle) : ExceptionFilterAttribute
{
    public override void OnException(ExceptionContext context)
    {
        Console.WriteLine($"log: {context.Exception.Message}");
        context.ExceptionHandled = handle;
    }
}

class Apologise : IExceptionFilter
{
    public void OnException(ExceptionContext context) => context.Result =
        new ObjectResult("Try again later") { StatusCode = 503 };
}

public class PickupsController : ControllerBase
{
    [HttpPost("/handled"), LogErrors(handle: true)]
    public void Handled() => throw new IOException("No courier");

    [HttpPost("/observed"), LogErrors(handle: false)]
    public void Observed() => throw new IOException("No courier");
}
