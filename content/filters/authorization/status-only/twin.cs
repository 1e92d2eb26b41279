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
foreach (var filter in new[] { "sets-status", "sets-result" })
{
    AlbumsController.Deleted = false;
    var reply = await client.DeleteAsync($"/{filter}");
    Console.WriteLine(
        $"{filter}: {(int)reply.StatusCode}, deleted: {AlbumsController.Deleted}");
}

class SetsStatusAttribute : Attribute, IAuthorizationFilter
{
    public void OnAuthorization(AuthorizationFilterContext context) =>
        context.HttpContext.Response.StatusCode = 401;
}

class SetsResultAttribute : Attribute, IAuthorizationFilter
{
    public void OnAuthorization(AuthorizationFilterContext context) =>
        context.Result = new UnauthorizedResult();
}

public class AlbumsController : ControllerBase
{
    public static bool Deleted;

    [SetsStatus, HttpDelete("/sets-status")]
    public void RemoveOne() => Deleted = true;

    [SetsResult, HttpDelete("/sets-result")]
    public void RemoveOther() => Deleted = true;
}
