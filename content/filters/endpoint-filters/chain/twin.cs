#:sdk Microsoft.NET.Sdk.Web
#:property PublishAot=false

var builder = WebApplication.CreateBuilder();
builder.Logging.ClearProviders();
await using var app = builder.Build();

app.MapGet("/cache-first", () => "Storm surge on Friday")
    .AddEndpointFilter(new Cache())
    .AddEndpointFilter(new RequireKey());
app.MapGet("/key-first", () => "Storm surge on Friday")
    .AddEndpointFilter(new RequireKey())
    .AddEndpointFilter(new Cache());
app.Urls.Add("http://127.0.0.1:0");
await app.StartAsync();

using var client = new HttpClient { BaseAddress = new(app.Urls.First()) };
foreach (var path in new[] { "/cache-first", "/key-first" })
{
    await client.GetAsync($"{path}?key=paid");
    var reply = await client.GetAsync(path);
    var body = await reply.Content.ReadAsStringAsync();
    Console.WriteLine($"{path}: stranger gets {(int)reply.StatusCode} '{body}'");
}

class RequireKey : IEndpointFilter
{
    public async ValueTask<object?> InvokeAsync(
        EndpointFilterInvocationContext context, EndpointFilterDelegate next) =>
        context.HttpContext.Request.Query["key"] == "paid"
            ? await next(context)
            : Results.Unauthorized();
}

class Cache : IEndpointFilter
{
    string? forecast;

    public async ValueTask<object?> InvokeAsync(
        EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        var answer = forecast ?? await next(context);
        forecast = answer as string;
        return answer;
    }
}
