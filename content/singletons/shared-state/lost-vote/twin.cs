#:property PublishAot=false

var created = 0;
var counter = new Lazy<Counter>(() =>
{
    Interlocked.Increment(ref created);
    return new Counter();
});

// Holds each thread between its read and its write.
using var bothHaveRead = new Barrier(2);
OnTwoThreads(() => counter.Value.Vote(() => bothHaveRead.SignalAndWait()));
Console.WriteLine($"{created} counter, 2 votes cast, {counter.Value.Votes} counted");

// No barrier here: the lock would never let the second thread reach it.
var guarded = new Counter();
OnTwoThreads(() => guarded.VoteLocked(() => Thread.Sleep(20)));
Console.WriteLine($"with a lock: {guarded.Votes} counted");

static void OnTwoThreads(ThreadStart work)
{
    Thread[] threads = [new(work), new(work)];
    foreach (var thread in threads) thread.Start();
    foreach (var thread in threads) thread.Join();
}

class Counter
{
    readonly Lock gate = new();
    public int Votes { get; private set; }

    public void Vote(Action interruption)
    {
        var seen = Votes;
        interruption();
        Votes = seen + 1;
    }

    public void VoteLocked(Action interruption)
    {
        lock (gate) Vote(interruption);
    }
}
