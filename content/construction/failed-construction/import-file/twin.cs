#:property PublishAot=false

Import();
GC.Collect();
GC.WaitForPendingFinalizers();

static void Import()
{
    try
    {
        using var sheet = new StockSheet("item;count\nnails;40");
    }
    catch (FormatException error)
    {
        Console.WriteLine(error.Message);
    }
}

class StockSheet : IDisposable
{
    readonly StringReader file;
    readonly List<string> rows;
    bool closed;

    public StockSheet(string text)
    {
        file = new StringReader(text);
        var header = file.ReadLine();
        if (header != "item,count")
            throw new FormatException($"bad header: {header}");
        rows = [.. file.ReadToEnd().Split('\n')];
    }

    public void Dispose()
    {
        file.Dispose();
        closed = true;
    }

    ~StockSheet() => Console.WriteLine(
        $"finalizer: file is {(closed ? "closed" : "open")}, " +
        $"rows is {(rows is null ? "null" : "set")}");
}
