#:property PublishAot=false

using System.Collections.Concurrent;

var fetches = 0;
int Fetch() => Interlocked.Increment(ref fetches);

// Holds each thread inside the factory until the other is there too.
using var bothInside = new Barrier(2);

var rates = new ConcurrentDictionary<string, int>();
OnTwoThreads(() => rates.GetOrAdd("EUR", _ =>
{
    bothInside.SignalAndWait();
    return Fetch();
}));
Console.WriteLine($"plain values: {fetches} fetched, {rates.Count} stored");

fetches = 0;
var lazies = new ConcurrentDictionary<string, Lazy<int>>();
OnTwoThreads(() => _ = lazies.GetOrAdd("EUR", _ =>
{
    bothInside.SignalAndWait();
    return new Lazy<int>(Fetch);
}).Value);
Console.WriteLine($"Lazy<T> values: {fetches} fetched, {lazies.Count} stored");

static void OnTwoThreads(ThreadStart work)
{
    Thread[] threads = [new(work), new(work)];
    foreach (var thread in threads) thread.Start();
    foreach (var thread in threads) thread.Join();
}
