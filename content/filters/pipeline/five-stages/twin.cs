#:sdk Microsoft.NET.Sdk.Web
#:property PublishAot=false
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;

var builder = WebApplication.CreateBuilder();
builder.Logging.ClearProviders();
builder.Services.AddControllers(mvc => mvc.Filters.Add(new Spy()));
await using var app = builder.Build();
app.MapControllers();
app.Urls.Add("http://127.0.0.1:0");
await app.StartAsync();

using var client = new HttpClient { BaseAddress = new(app.Urls.First()) };
await client.GetAsync("/films/9");

class Spy : IAuthorizationFilter, IResourceFilter, IActionFilter, IResultFilter
{
    public void OnAuthorization(AuthorizationFilterContext c) => Show(c);
    public void OnResourceExecuting(ResourceExecutingContext c) => Show(c);
    public void OnResourceExecuted(ResourceExecutedContext c) => Show(c);
    public void OnActionExecuting(ActionExecutingContext c) => Show(c);
    public void OnActionExecuted(ActionExecutedContext c) => Show(c);
    public void OnResultExecuting(ResultExecutingContext c) => Show(c);
    public void OnResultExecuted(ResultExecutedContext c) => Show(c);

    static void Show(FilterContext c,
        [System.Runtime.CompilerServices.CallerMemberName] string hook = "") =>
        Console.WriteLine($"{c.HttpContext.Response.StatusCode} in {hook}");
}

public class FilmsController : ControllerBase
{
    [HttpGet("/films/{id}")]
    public IActionResult Find(int id) =>
        id == 1 ? Ok("Metropolis") : NotFound();
}
