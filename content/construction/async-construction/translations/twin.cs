#:property PublishAot=false

try
{
    new HastyTranslator("fr");
    Console.WriteLine("constructor: no error seen");
}
catch (IOException error)
{
    Console.WriteLine($"constructor: caught {error.Message}");
}

try
{
    await Translator.CreateAsync("fr");
}
catch (IOException error)
{
    Console.WriteLine($"factory: caught \"{error.Message}\"");
}

class HastyTranslator
{
    public string? Hello { get; private set; }
    public HastyTranslator(string language) => _ = LoadAsync(language);
    async Task LoadAsync(string language) => Hello = await Server.Get(language);
}

class Translator
{
    public string Hello { get; }
    Translator(string hello) => Hello = hello;
    public static async Task<Translator> CreateAsync(string language) =>
        new Translator(await Server.Get(language));
}

static class Server
{
    // Fails at once, so the load is over before the constructor returns.
    public static Task<string> Get(string language) =>
        Task.FromException<string>(
            new IOException($"no translations for {language}"));
}
