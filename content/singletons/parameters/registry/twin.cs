#:property PublishAot=false

Try("a lock for each T", Registry<Email>.Gate, Registry<Sms>.Gate);
Try("one shared lock", Registry.Gate, Registry.Gate);

static void Try(string design, object emailGate, object smsGate)
{
    Registry.Instances.Clear();
    Registry.Instances.Add(typeof(Email), new Email());
    var adder = new Thread(() =>
    {
        lock (smsGate) Registry.Instances.Add(typeof(Sms), new Sms());
    });

    try
    {
        lock (emailGate)
        {
            foreach (var entry in Registry.Instances)
            {
                // Stay in the loop until the adder is done or blocked.
                adder.Start();
                SpinWait.SpinUntil(() => !adder.IsAlive
                    || adder.ThreadState.HasFlag(ThreadState.WaitSleepJoin));
            }
        }
        Console.WriteLine($"{design}: listed safely");
    }
    catch (InvalidOperationException error)
    {
        Console.WriteLine($"{design}: {error.GetType().Name}");
    }
    adder.Join();
}

static class Registry
{
    public static readonly Dictionary<Type, object> Instances = [];
    public static readonly object Gate = new();
}

static class Registry<T>
{
    public static readonly object Gate = new();
}

class Email;

class Sms;
