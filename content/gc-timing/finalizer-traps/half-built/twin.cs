#:property PublishAot=false

TryScanner();
GC.Collect();
GC.WaitForPendingFinalizers();

static void TryScanner()
{
    try
    {
        new Device("scanner");
    }
    catch (IOException error)
    {
        Console.WriteLine($"constructor threw: {error.Message}");
    }
}

class Device
{
    readonly int port;

    public Device(string name) => port = Connect(name);

    ~Device() => Console.WriteLine($"finalizer closes port {port}");

    static int Connect(string name) =>
        name == "scanner" ? throw new IOException("unplugged") : 7;
}
