#:sdk Microsoft.NET.Sdk.Web
#:property PublishAot=false
using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;

var builder = WebApplication.CreateBuilder();
builder.Logging.ClearProviders();
builder.Services.AddControllers();
await using var app = builder.Build();
app.MapControllers();
app.Urls.Add("http://127.0.0.1:0");
await app.StartAsync();

using var client = new HttpClient { BaseAddress = new(app.Urls.First()) };
foreach (var path in new[] { "/plain", "/api" })
{
    var reply = await client.PostAsJsonAsync(path, new { quantity = -50 });
    Console.WriteLine($"{path} {(int)reply.StatusCode}");
}

public record Move([Range(1, 1000)] int Quantity);

public class PlainController : ControllerBase
{
    [HttpPost("/plain")]
    public void TakeBack([FromBody] Move move) => Console.WriteLine(
        $"the action runs with {move.Quantity}, valid: {ModelState.IsValid}");
}

[ApiController]
public class CheckedController : ControllerBase
{
    [HttpPost("/api")]
    public void TakeBack([FromBody] Move move) => Console.WriteLine(
        $"the action runs with {move.Quantity}, valid: {ModelState.IsValid}");
}
