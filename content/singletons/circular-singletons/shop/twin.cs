#:property PublishAot=false

Console.WriteLine("Stock is touched first");
_ = Stock<int>.Instance;
Report<int>();

Console.WriteLine("Orders is touched first");
_ = Orders<long>.Instance;
Report<long>();

static void Report<T>()
{
    Console.WriteLine($"  Stock.Orders: {State(Stock<T>.Instance.TheOrders)}");
    Console.WriteLine($"  Orders.Stock: {State(Orders<T>.Instance.TheStock)}");
}

static string State(object? field) => field is null ? "null" : "set";

sealed class Stock<T>
{
    public static readonly Stock<T> Instance;
    static Stock() => Instance = new();

    public readonly Orders<T> TheOrders = Orders<T>.Instance;
}

sealed class Orders<T>
{
    public static readonly Orders<T> Instance;
    static Orders() => Instance = new();

    public readonly Stock<T> TheStock = Stock<T>.Instance;
}
