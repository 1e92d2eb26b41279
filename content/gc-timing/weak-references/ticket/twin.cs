// Run: dotnet run twin.cs
// Run: dotnet run -c Release twin.cs
#:property PublishAot=false
#:property TieredCompilation=false
using System.Runtime.CompilerServices;

var first = BookAndLeave();
if (first.IsAlive)
{
    GC.Collect();
    Console.WriteLine($"checked, then read: {first.Target ?? "null"}");
}

var second = BookAndLeave();
if (second.Target is string seat)
{
    GC.Collect();
    Console.WriteLine($"read once: {seat}");
}

new Booking();

[MethodImpl(MethodImplOptions.NoInlining)]
static WeakReference BookAndLeave() => new(string.Concat(14, "C"));

class Booking
{
    public Booking()
    {
        var self = new WeakReference(this);
        GC.Collect();
        Console.WriteLine($"still in the constructor: alive = {self.IsAlive}");
    }
}
