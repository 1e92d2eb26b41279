#:sdk Microsoft.NET.Sdk.Web
#:property PublishAot=false

// This program builds its own containers on purpose.
#pragma warning disable ASP0000

var services = new ServiceCollection().AddSingleton<SearchIndex>();

Console.WriteLine("a borrower disposes of it");
var container = services.BuildServiceProvider();
using (var index = container.GetRequiredService<SearchIndex>()) index.Find();
container.GetRequiredService<SearchIndex>().Find();

Console.WriteLine("only the container does");
using (var owner = services.BuildServiceProvider())
{
    owner.GetRequiredService<SearchIndex>().Find();
    owner.GetRequiredService<SearchIndex>().Find();
}

sealed class SearchIndex : IDisposable
{
    bool closed;

    public void Find() =>
        Console.WriteLine(closed ? "  search fails: closed" : "  search works");

    public void Dispose()
    {
        closed = true;
        Console.WriteLine("  index closed");
    }
}
