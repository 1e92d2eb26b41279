#:property PublishAot=false

Console.WriteLine("Left to the finalizer:");
RunReports(() => new Connection().Query());
GC.Collect();
GC.WaitForPendingFinalizers();
Console.WriteLine($"after a collection, {Connection.Pool.CurrentCount} free");

Console.WriteLine("With using:");
RunReports(() =>
{
    using var connection = new Connection();
    return connection.Query();
});

static void RunReports(Func<string> report)
{
    for (var n = 1; n <= 4; n++) Console.WriteLine($"  {n}: {report()}");
}

sealed class Connection : IDisposable
{
    public static readonly SemaphoreSlim Pool = new(3);
    bool open = Pool.Wait(0);

    public string Query() => open ? "12 rows" : "no free connection";

    public void Dispose()
    {
        if (open) Pool.Release();
        open = false;
        GC.SuppressFinalize(this);
    }

    ~Connection() => Dispose();
}
