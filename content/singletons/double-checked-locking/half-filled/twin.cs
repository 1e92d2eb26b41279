#:property PublishAot=false

var gate = new Lock();
Dictionary<string, int>? rates = null;
using var published = new ManualResetEventSlim();
using var bobHasPaid = new ManualResetEventSlim();

var ada = new Thread(() => Console.WriteLine($"Ada's tax: {TaxRate("DE")}%"));
ada.Start();
published.Wait();
Console.WriteLine($"Bob's tax: {TaxRate("DE")}%");
bobHasPaid.Set();
ada.Join();

int TaxRate(string country)
{
    if (rates is null)
    {
        lock (gate)
        {
            if (rates is null)
            {
                rates = [];
                // These two lines hold Ada in the gap while Bob checks out.
                published.Set();
                bobHasPaid.Wait();
                rates["DE"] = 19;
            }
        }
    }
    return rates.GetValueOrDefault(country);
}
