#:property PublishAot=false

Console.WriteLine("Disposed twice:");
using (var channel = new SecureChannel()) channel.Dispose();

Console.WriteLine("Forgotten:");
Forget();
GC.Collect();
GC.WaitForPendingFinalizers();

static void Forget() => new SecureChannel();

class Channel : IDisposable
{
    bool disposed;

    public void Dispose()
    {
        Dispose(true);
        GC.SuppressFinalize(this);
    }

    ~Channel() => Dispose(false);

    protected virtual void Dispose(bool disposing)
    {
        if (disposed) return;
        disposed = true;
        Console.WriteLine($"  raw socket closed, disposing = {disposing}");
    }
}

class SecureChannel : Channel
{
    readonly IDisposable cipher = System.Security.Cryptography.Aes.Create();
    bool disposed;

    protected override void Dispose(bool disposing)
    {
        if (!disposed && disposing)
        {
            cipher.Dispose();
            Console.WriteLine("  cipher object disposed");
        }
        disposed = true;
        base.Dispose(disposing);
    }
}
