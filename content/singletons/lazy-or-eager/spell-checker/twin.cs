#:property PublishAot=false

Console.WriteLine("editor ready");
if (args.Contains("--synonyms")) Console.WriteLine(Thesaurus.Instance);
Console.WriteLine($"settings: {SpellChecker.Languages}");

sealed class Thesaurus
{
    public static readonly Thesaurus Instance;

    static Thesaurus() => Instance = new();
    Thesaurus() => Console.WriteLine("loading the thesaurus");
}

sealed class SpellChecker
{
    public static readonly string Languages = "English, French, German";
    public static readonly SpellChecker Instance;

    static SpellChecker() => Instance = new();
    SpellChecker() => Console.WriteLine("loading the dictionary");
}
