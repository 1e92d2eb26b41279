#:property PublishAot=false

Row("Form", "Lazy", "Safe", "After a failure");
Try("Naive", typeof(Naive<>));
Try("Locked", typeof(Locked<>));
Try("Double-checked", typeof(DoubleChecked<>));
Try("Static constructor", typeof(StaticConstructor<>));
Try("Nested holder", typeof(NestedHolder<>));
Try("Lazy<T>", typeof(WithLazy<>));

// Each type argument gets its own static fields, so each trial starts afresh.
static void Try(string name, Type form) => Row(name,
    IsLazy(Getter<byte>(form, "Version")) ? "yes" : "no",
    IsSafe(Getter<short>(form, "Instance")) ? "yes" : "no",
    AfterFailure(Getter<int>(form, "Instance")));

static bool IsLazy(Func<object> readVersion)
{
    var built = 0;
    Engine.OnBuild = () => built++;
    readVersion();
    return built == 0;
}

static bool IsSafe(Func<object> get)
{
    var built = 0;
    using var bothReady = new Barrier(2);
    using var bothBuilding = new Barrier(2);
    Engine.OnBuild = () =>
    {
        Interlocked.Increment(ref built);
        // Wait here for the other thread. A safe form never lets it in.
        bothBuilding.SignalAndWait(TimeSpan.FromSeconds(1));
    };
    void Ask() { bothReady.SignalAndWait(); get(); }
    Thread[] threads = [new(Ask), new(Ask)];
    foreach (var thread in threads) thread.Start();
    foreach (var thread in threads) thread.Join();
    return built == 1;
}

static string AfterFailure(Func<object> get)
{
    Engine.OnBuild = () => throw new IOException();
    try { get(); return "did not fail"; }
    catch { Engine.OnBuild = () => { }; }

    try { get(); return "tries again"; }
    catch (Exception error) { return $"keeps throwing {error.GetType().Name}"; }
}

static Func<object> Getter<T>(Type form, string property) =>
    form.MakeGenericType(typeof(T)).GetProperty(property)!.GetMethod!
        .CreateDelegate<Func<object>>();

static void Row(string form, string lazy, string safe, string failure) =>
    Console.WriteLine($"{form,-19}{lazy,-5}{safe,-5}{failure}");

sealed class Engine
{
    public static Action OnBuild = () => { };
    public Engine() => OnBuild();
}

static class Naive<T>
{
    static Engine? instance;
    public static Engine Instance => instance ??= new();
    public static string Version => "1";
}

static class Locked<T>
{
    static readonly Lock gate = new();
    static Engine? instance;
    public static Engine Instance
    {
        get { lock (gate) return instance ??= new(); }
    }
    public static string Version => "1";
}

static class DoubleChecked<T>
{
    static readonly Lock gate = new();
    static volatile Engine? instance;
    public static Engine Instance
    {
        get
        {
            if (instance is not null) return instance;
            lock (gate) return instance ??= new();
        }
    }
    public static string Version => "1";
}

static class StaticConstructor<T>
{
    static StaticConstructor() => Instance = new();
    public static Engine Instance { get; }
    public static string Version => "1";
}

static class NestedHolder<T>
{
    static class Holder
    {
        static Holder() => Value = new();
        public static readonly Engine Value;
    }
    public static Engine Instance => Holder.Value;
    public static string Version => "1";
}

static class WithLazy<T>
{
    static readonly Lazy<Engine> lazy = new(() => new Engine());
    public static Engine Instance => lazy.Value;
    public static string Version => "1";
}
