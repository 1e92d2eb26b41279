#:sdk Microsoft.NET.Sdk.Web
#:property PublishAot=false
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;

var builder = WebApplication.CreateBuilder();
builder.Logging.ClearProviders();
builder.Services.AddControllers(mvc => mvc.Filters.Add(new Transaction()));
await using var app = builder.Build();
app.MapControllers();
app.Urls.Add("http://127.0.0.1:0");
await app.StartAsync();

using var client = new HttpClient { BaseAddress = new(app.Urls.First()) };
var reply = await client.PostAsync("/transfer", null);
Console.WriteLine((int)reply.StatusCode);

class Transaction : IAsyncActionFilter
{
    public async Task OnActionExecutionAsync(
        ActionExecutingContext context, ActionExecutionDelegate next)
    {
        try
        {
            var executed = await next();
            Console.WriteLine($"next() returned: {executed.Exception?.Message}");
        }
        catch
        {
            Console.WriteLine("next() threw");
        }
    }
}

public class TransfersController : ControllerBase
{
    [HttpPost("/transfer")]
    public string Transfer() => throw new KeyNotFoundException("No account");
}
