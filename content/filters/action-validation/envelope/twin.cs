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
foreach (var path in new[] { "/with-body", "/bare" })
{
    var reply = await client.GetAsync(path);
    var body = await reply.Content.ReadAsStringAsync();
    Console.WriteLine($"{path} {(int)reply.StatusCode} {body}".Trim());
}

class EnvelopeAttribute : ActionFilterAttribute
{
    public override void OnActionExecuted(ActionExecutedContext context)
    {
        if (context.Result is ObjectResult result)
            context.Result = new OkObjectResult(new { data = result.Value });
    }
}

[Envelope]
public class ItemsController : ControllerBase
{
    [HttpGet("/with-body")]
    public IActionResult WithBody() => NotFound("no such item");

    [HttpGet("/bare")]
    public IActionResult Bare() => NotFound();
}
