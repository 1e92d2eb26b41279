#:property PublishAot=false

Console.WriteLine($"one check: {Race(checkAgain: false)} loaded");
Console.WriteLine($"two checks: {Race(checkAgain: true)} loaded");

static int Race(bool checkAgain)
{
    var tax = new Tax(checkAgain);
    Thread[] threads = [new(() => tax.GetRates()), new(() => tax.GetRates())];
    foreach (var thread in threads) thread.Start();
    foreach (var thread in threads) thread.Join();
    return tax.Loads;
}

class Tax(bool checkAgain)
{
    readonly Barrier bothHaveChecked = new(2);
    readonly Lock gate = new();
    Dictionary<string, int>? rates;
    public int Loads { get; private set; }

    public Dictionary<string, int> GetRates()
    {
        if (rates is null)
        {
            bothHaveChecked.SignalAndWait();
            lock (gate)
            {
                if (checkAgain && rates is not null) return rates;
                Loads++;
                rates = new() { ["DE"] = 19 };
            }
        }
        return rates;
    }
}
