#:property PublishAot=false

ShowPrice("first try:");
Settings.Percent = 90;
Console.WriteLine("the rate is now set");
ShowPrice("second try:");

void ShowPrice(string attempt)
{
    try
    {
        Console.WriteLine($"{attempt} {Exchange.ToEuros(100)} euros");
    }
    catch (Exception error)
    {
        var cause = error.InnerException?.Message;
        Console.WriteLine($"{attempt} {error.GetType().Name} ({cause})");
    }
}

static class Settings
{
    public static int? Percent;
}

static class Exchange
{
    static readonly int percent;

    static Exchange()
    {
        Console.WriteLine("reading the rate");
        percent = Settings.Percent ?? throw new("no exchange rate is set");
    }

    public static int ToEuros(int dollars) => dollars * percent / 100;
}
