// Run: dotnet run twin.cs
// Run: dotnet run -c Release twin.cs
#:property PublishAot=false
#:property TieredCompilation=false

Console.WriteLine($"Read:          {new DataFile(3).Read()}");
Console.WriteLine($"ReadKeptAlive: {new DataFile(4).ReadKeptAlive()}");

class DataFile(int handle)
{
    ~DataFile() => Os.Closed[handle] = true;

    public string Read() => Os.ReadAll(handle);

    public string ReadKeptAlive()
    {
        var result = Os.ReadAll(handle);
        GC.KeepAlive(this);
        return result;
    }
}

static class Os
{
    public static readonly bool[] Closed = new bool[8];

    public static string ReadAll(int handle)
    {
        // Any allocation, on any thread, could have caused this.
        GC.Collect();
        GC.WaitForPendingFinalizers();
        return Closed[handle] ? "handle CLOSED" : "handle open";
    }
}
