#:property PublishAot=false

Console.WriteLine(Refund.Label);

static class Refund
{
    public static readonly string Label;

    static Refund()
    {
        Console.WriteLine("Refund starts");
        Label = $"Refund in {Payment.Currency ?? "null"}";
        Console.WriteLine("Refund ends");
    }
}

static class Payment
{
    public static readonly string Currency = "EUR";

    static Payment() => Console.WriteLine("Payment is initialized");
}
