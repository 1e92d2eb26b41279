#:property PublishAot=false

Cache<Product>.Instance.ById[7] = new Product("Teapot");
Cache<Customer>.Instance.ById[7] = new Customer("ada@example.com");

Console.WriteLine($"product 7 is {Cache<Product>.Instance.ById[7]}");
Console.WriteLine($"customer 7 is {Cache<Customer>.Instance.ById[7]}");

class Cache<T>
{
    public static readonly Cache<T> Instance = new();
    public Dictionary<int, T> ById { get; } = [];
}

record Customer(string Email);
record Product(string Title);
