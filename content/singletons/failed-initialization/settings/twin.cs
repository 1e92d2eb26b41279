#:property PublishAot=false

foreach (var mode in Enum.GetValues<LazyThreadSafetyMode>().Reverse())
{
    var calls = 0;
    Lazy<string> logDir = null!;
    logDir = new(() => ++calls < 5 ? logDir.Value + "/logs" : "", mode);

    try
    {
        _ = logDir.Value;
        Console.WriteLine($"{mode}: the factory ran {calls} times");
    }
    catch (Exception error)
    {
        Console.WriteLine($"{mode}: {error.GetType().Name}");
    }
}
