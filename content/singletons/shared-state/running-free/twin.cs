#:property PublishAot=false

using var bothHere = new Barrier(2);
int ReadBallot()
{
    bothHere.SignalAndWait();
    return 1;
}

OnTwoThreads(() => Counter.Volatile += ReadBallot());
Console.WriteLine($"volatile +=: {Counter.Volatile} of 2 counted");

OnTwoThreads(() => Interlocked.Add(ref Counter.Plain, ReadBallot()));
Console.WriteLine($"Interlocked.Add: {Counter.Plain} of 2 counted");

static void OnTwoThreads(ThreadStart work)
{
    Thread[] threads = [new(work), new(work)];
    foreach (var thread in threads) thread.Start();
    foreach (var thread in threads) thread.Join();
}

static class Counter
{
    public static volatile int Volatile;
    public static int Plain;
}
