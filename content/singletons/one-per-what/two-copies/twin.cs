#:property PublishAot=false

using System.Runtime.Loader;

Locale.Language = "fr";

var plugins = new AssemblyLoadContext("plugins");
var copy = plugins
    .LoadFromAssemblyPath(typeof(Locale).Assembly.Location)
    .GetType(nameof(Locale))!;
var language = copy.GetField(nameof(Locale.Language))!.GetValue(null);

Console.WriteLine($"the app's {nameof(Locale)}: {Locale.Language}");
Console.WriteLine($"the plugin's {copy.Name}: {language}");
Console.WriteLine($"same type: {copy == typeof(Locale)}");

public static class Locale
{
    public static string Language = "en";
}
