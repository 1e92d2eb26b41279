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

    var answer = "";
    Lazy<string> slow = null!;
    var second = new Thread(() => answer = Ask(slow));
    slow = makeLazy(() =>
    {
        if (Thread.CurrentThread == second) return "runs the factory too";
        // Stay in the factory until the second thread is done or blocked.
        second.Start();
        SpinWait.SpinUntil(() => !second.IsAlive
            || second.ThreadState.HasFlag(ThreadState.WaitSleepJoin));
        return "is blocked until the factory ends";
    });
    Ask(slow);
    second.Join();
    Console.WriteLine($"  second thread: {answer}");
}

static string Ask(Lazy<string> lazy)
{
    try { return lazy.Value; }
    catch (Exception error) { return error.GetType().Name; }
}
