#:property PublishAot=false

var opened = 0;
object Open() => Interlocked.Increment(ref opened);

using var bothHere = new Barrier(2);
object? connection = null;
OnTwoThreads(() =>
{
    if (connection is null)
    {
        bothHere.SignalAndWait();
        connection = Open();
    }
});
Console.WriteLine($"null check: {opened} opened");

opened = 0;
var lazy = new Lazy<object>(Open);
OnTwoThreads(() =>
{
    bothHere.SignalAndWait();
    _ = lazy.Value;
});
Console.WriteLine($"Lazy<T>: {opened} opened");

static void OnTwoThreads(ThreadStart work)
{
    Thread[] threads = [new(work), new(work)];
    foreach (var thread in threads) thread.Start();
    foreach (var thread in threads) thread.Join();
}
