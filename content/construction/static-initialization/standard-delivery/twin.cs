#:property PublishAot=false

Console.WriteLine("program starts");
Console.WriteLine($"standard: {Delivery.Standard.Price}");
Console.WriteLine($"same, made later: {new Delivery(5).Price}");

class Delivery(int net)
{
    public static readonly Delivery Standard = new(5);
    static readonly int VatPercent = 20;

    static Delivery() => Console.WriteLine("Delivery is initialized");

    public readonly int Price = net + net * VatPercent / 100;
}

class Returns
{
    public static readonly Returns Instance = new();

    static Returns() => Console.WriteLine("Returns is initialized");
}
