#:property PublishAot=false

var busy = false;
try
{
    busy = true;
    using var done = new Afterwards(() => busy = false);
    throw new IOException("no network");
}
catch (IOException error)
{
    Console.WriteLine($"{error.Message}; busy = {busy}");
}

sealed class Afterwards(Action step) : IDisposable
{
    Action? pending = step;

    public void Dispose() => Interlocked.Exchange(ref pending, null)?.Invoke();
}
