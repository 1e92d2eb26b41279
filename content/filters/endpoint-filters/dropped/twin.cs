#:sdk Microsoft.NET.Sdk.Web
#:property PublishAot=false

var builder = WebApplication.CreateBuilder();
builder.Logging.ClearProviders();
await using var app = builder.Build();

var calls = 0;
string Tide()
{
    calls++;
    return "High tide at 06:40";
}

app.MapGet("/dropped", Tide).AddEndpointFilter(async (context, next) =>
{
    await next(context);
    return null;
});
app.MapGet("/returned", Tide).AddEndpointFilter(async (context, next) =>
{
    var answer = await next(context);
    return answer;
});
app.MapGet("/twice", Tide).AddEndpointFilter(async (context, next) =>
{
    await next(context);
    return await next(context);
});
app.Urls.Add("http://127.0.0.1:0");
await app.StartAsync();

using var client = new HttpClient { BaseAddress = new(app.Urls.First()) };
foreach (var path in new[] { "/dropped", "/returned", "/twice" })
{
    calls = 0;
    var reply = await client.GetAsync(path);
    var body = await reply.Content.ReadAsStringAsync();
    Console.WriteLine($"{path} {(int)reply.StatusCode} {body} (calls: {calls})");
}
