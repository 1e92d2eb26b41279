#:property PublishAot=false

foreach (var suppress in new[] { false, true })
{
    DataFile.Closes = 0;
    OpenAndDispose(suppress);
    GC.Collect();
    GC.WaitForPendingFinalizers();
    var times = DataFile.Closes == 1 ? "once" : $"{DataFile.Closes} times";
    Console.WriteLine($"SuppressFinalize = {suppress}: closed {times}");
}

static void OpenAndDispose(bool suppress)
{
    using var file = new DataFile(suppress);
}

sealed class DataFile(bool suppress) : IDisposable
{
    public static int Closes;

    public void Dispose()
    {
        Closes++;
        if (suppress) GC.SuppressFinalize(this);
    }

    ~DataFile() => Closes++;
}
