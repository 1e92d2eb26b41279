#:property PublishAot=false

string[] row = ["tea", "4"];

for (var i = 0; i < 1000; i++) Exporter.Create("CSV").Write(row);
Console.WriteLine($"choosing for every row: {Exporter.Tests} format tests");

Exporter.Tests = 0;
var exporter = Exporter.Create("CSV");
for (var i = 0; i < 1000; i++) exporter.Write(row);
Console.WriteLine($"choosing once: {Exporter.Tests} format tests");

class Exporter
{
    public static int Tests;
    public Func<string[], string> Write { get; }

    Exporter(Func<string[], string> write) => Write = write;

    public static Exporter Create(string format)
    {
        if (Is(format, "json"))
            return new(row => System.Text.Json.JsonSerializer.Serialize(row));
        if (Is(format, "tsv")) return new(row => string.Join('\t', row));
        if (Is(format, "csv")) return new(row => string.Join(',', row));
        throw new ArgumentException($"unknown format \"{format}\"");
    }

    static bool Is(string name, string wanted)
    {
        Tests++;
        return name.Equals(wanted, StringComparison.OrdinalIgnoreCase);
    }
}
