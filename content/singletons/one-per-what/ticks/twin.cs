#:property PublishAot=false

Console.WriteLine($"lock in Job<T>: {Overlap(Job<Email>.Gate, Job<Sms>.Gate)} got in");
Console.WriteLine($"lock in Jobs: {Overlap(Jobs.Gate, Jobs.Gate)} got in");

static int Overlap(object firstGate, object secondGate)
{
    var gotIn = 0;
    // Whoever gets in stays in until the other has tried.
    using var bothHaveTried = new Barrier(2);
    Thread[] ticks = [new(() => Tick(firstGate)), new(() => Tick(secondGate))];
    foreach (var tick in ticks) tick.Start();
    foreach (var tick in ticks) tick.Join();
    return gotIn;

    void Tick(object gate)
    {
        var entered = Monitor.TryEnter(gate);
        try
        {
            if (entered) Interlocked.Increment(ref gotIn);
            bothHaveTried.SignalAndWait();
        }
        finally
        {
            if (entered) Monitor.Exit(gate);
        }
    }
}

static class Job<T>
{
    public static readonly object Gate = new();
}

static class Jobs
{
    public static readonly object Gate = new();
}

record Email;
record Sms;
