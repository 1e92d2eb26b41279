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
string[] paths = ["/recipes/newest", "/recipes/saved", "/recipes/popular",
    "/recipes/search", "/recipes/crash", "/nowhere"];
foreach (var path in paths)
{
    var reply = await client.GetAsync(path);
    reply.Headers.TryGetValues("x-ran", out var names);
    var ran = string.Join(", ", names ?? ["neither"]);
    Console.WriteLine($"{path,-16} {(int)reply.StatusCode} {ran}");
}

class Ordinary : Attribute, IResultFilter
{
    public void OnResultExecuting(ResultExecutingContext context) =>
        context.HttpContext.Response.Headers.Append("x-ran", GetType().Name);

    public void OnResultExecuted(ResultExecutedContext context) { }
}

class AlwaysRun : Ordinary, IAlwaysRunResultFilter;

class OtherStages
    : Attribute, IAuthorizationFilter, IResourceFilter, IExceptionFilter
{
    public void OnAuthorization(AuthorizationFilterContext context)
    {
        if (context.RouteData.Values["page"] is "saved")
            context.Result = new UnauthorizedResult();
    }

    public void OnResourceExecuting(ResourceExecutingContext context)
    {
        if (context.RouteData.Values["page"] is "popular")
            context.Result = new OkObjectResult("Dal, ramen");
    }

    public void OnResourceExecuted(ResourceExecutedContext context) { }

    public void OnException(ExceptionContext context)
    {
        if (context.Exception is IOException)
            context.Result = new StatusCodeResult(503);
    }
}

public class RecipesController : ControllerBase
{
    [HttpGet("/recipes/{page}"), Ordinary, AlwaysRun, OtherStages]
    public string List(string page) => page switch
    {
        "search" => throw new IOException("The index is offline"),
        "crash" => throw new InvalidOperationException(),
        _ => "Ramen, dal",
    };
}
