#:property PublishAot=false

var log = new Log();
using (log) log.Write("order received");

try
{
    log.Write("payment taken");
}
catch (ObjectDisposedException error)
{
    Console.WriteLine($"{error.GetType().Name}: {error.ObjectName}");
}

sealed class Log : IDisposable
{
    readonly List<string> buffer = [];
    bool disposed;

    public void Write(string line)
    {
        ObjectDisposedException.ThrowIf(disposed, this);
        buffer.Add(line);
    }

    public void Dispose()
    {
        if (disposed) return;
        disposed = true;
        Console.WriteLine($"saved: {string.Join(", ", buffer)}");
    }
}
