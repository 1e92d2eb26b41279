#:sdk Microsoft.NET.Sdk.Web
#:property PublishAot=false

// This program builds its own containers on purpose.
#pragma warning disable ASP0000

var captive = new ServiceCollection().AddScoped<User>().AddSingleton<History>();
var validate = new ServiceProviderOptions { ValidateScopes = true };

Serve("no validation", () => captive.BuildServiceProvider());
Serve("ValidateScopes", () => captive.BuildServiceProvider(validate));
Serve("ValidateScopes, transient user", () => new ServiceCollection()
    .AddTransient<User>().AddSingleton<History>()
    .BuildServiceProvider(validate));

foreach (var name in new[] { "Development", "Production" })
{
    var options = new WebApplicationOptions { EnvironmentName = name };
    var builder = WebApplication.CreateBuilder(options);
    builder.Services.AddScoped<User>().AddSingleton<History>();
    Serve($"web application in {name}", () => builder.Build().Services);
}

static void Serve(string title, Func<IServiceProvider> build)
{
    Console.WriteLine(title);
    try
    {
        var container = build();
        foreach (var name in new[] { "Ada", "Grace" })
        {
            User.SignedIn = name;
            using var scope = container.CreateScope();
            var history = scope.ServiceProvider.GetRequiredService<History>();
            Console.WriteLine($"  {name} sees {history.Show()}");
        }
    }
    catch (Exception error)
    {
        Console.WriteLine($"  {error.GetBaseException().Message}");
    }
}

class User
{
    // Stands for the cookie of the current request.
    public static string SignedIn = "";
    public string Name { get; } = SignedIn;
}

class History(User user)
{
    public string Show() => $"orders of {user.Name}";
}
