#:property PublishAot=false

var loads = 0;
object? rates = null;

// Lets nobody go on until two threads are inside the "lock" together.
using var bothInside = new Barrier(2);
Thread[] threads = [new(Load), new(Load)];
foreach (var thread in threads) thread.Start();
foreach (var thread in threads) thread.Join();
Console.WriteLine($"a lock per call: {loads} loaded");

rates = null;
try
{
    lock (rates!) rates = new object();
}
catch (Exception error)
{
    Console.WriteLine($"lock (null): {error.GetType().Name}");
}

void Load()
{
    var gate = new object();
    lock (gate)
    {
        if (rates is not null) return;
        bothInside.SignalAndWait();
        Interlocked.Increment(ref loads);
        rates = new object();
    }
}
