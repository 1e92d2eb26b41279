#:property PublishAot=false

Console.WriteLine("default");
Try(factory => new(factory));
foreach (var mode in Enum.GetValues<LazyThreadSafetyMode>().Reverse())
{
    Console.WriteLine(mode);
    Try(factory => new(factory, mode));
}

static void Try(Func<Func<string>, Lazy<string>> makeLazy)
{
    var attempts = 0;
    var flaky = makeLazy(() =>
        ++attempts == 1 ? throw new IOException() : "connected");
    Console.WriteLine($"  asked twice: {Ask(flaky)}, {Ask(flaky)}");

    string? answer = null;
    var blocked = false;
    Lazy<string> slow = null!;
    var second = new Thread(() => Volatile.Write(ref answer, Ask(slow)));
    bool Answered() => Volatile.Read(ref answer) is not null;
    slow = makeLazy(() =>
    {
        if (Thread.CurrentThread == second) return "its own value";
        // Stay in the factory until the second thread is answered or waits.
        second.Start();
        SpinWait.SpinUntil(() => Answered()
            || second.ThreadState.HasFlag(ThreadState.WaitSleepJoin));
        // A thread also waits briefly as it exits, which must not count.
        blocked = !Answered();
        return "the first thread's value";
    });
    Ask(slow);
    second.Join();
    Console.WriteLine($"  second thread blocked: {blocked}");
    Console.WriteLine($"  second thread gets: {answer}");
}

static string Ask(Lazy<string> lazy)
{
    try { return lazy.Value; }
    catch (Exception error) { return error.GetType().Name; }
}
