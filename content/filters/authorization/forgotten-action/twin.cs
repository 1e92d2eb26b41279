#:sdk Microsoft.NET.Sdk.Web
#:property PublishAot=false
using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

var builder = WebApplication.CreateBuilder();
builder.Logging.ClearProviders();
builder.Services.AddControllers();
builder.Services.AddAuthorizationBuilder().SetFallbackPolicy(
    new AuthorizationPolicyBuilder().RequireAuthenticatedUser().Build());
builder.Services.AddWebEncoders().AddSingleton(TimeProvider.System);
builder.Services.Configure<AuthenticationOptions>(options =>
    options.AddScheme<PretendSignIn>(options.DefaultScheme = "pretend", null));
await using var app = builder.Build();
app.MapControllers();
app.Urls.Add("http://127.0.0.1:0");
await app.StartAsync();

using var client = new HttpClient { BaseAddress = new(app.Urls.First()) };
string[] urls = ["/welcome", "/export", "/export?as=omar", "/flagged?as=omar"];
foreach (var url in urls)
    Console.WriteLine($"{url} {(int)(await client.GetAsync(url)).StatusCode}");

public class PhotosController : ControllerBase
{
    [AllowAnonymous, HttpGet("/welcome")]
    public string Welcome() => "hello";

    [Authorize(Roles = "moderator"), HttpGet("/flagged")]
    public string Flagged() => "3 flagged photos";

    [HttpGet("/export")]
    public string Export() => "every photo, zipped";
}

// Stands in for cookies or tokens. It believes whatever the query says.
class PretendSignIn(
    Microsoft.Extensions.Options.IOptionsMonitor<AuthenticationSchemeOptions> o,
    ILoggerFactory logs, System.Text.Encodings.Web.UrlEncoder encoder)
    : AuthenticationHandler<AuthenticationSchemeOptions>(o, logs, encoder)
{
    protected override Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        var user = new ClaimsPrincipal(new ClaimsIdentity(Scheme.Name));
        return Task.FromResult(Request.Query.ContainsKey("as")
            ? AuthenticateResult.Success(new(user, Scheme.Name))
            : AuthenticateResult.NoResult());
    }
}
