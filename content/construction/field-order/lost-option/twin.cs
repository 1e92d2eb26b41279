#:property PublishAot=false

var client = new UploadClient(600);
Console.WriteLine($"asked for 600, got {client.Timeout}");

class Client
{
    public virtual int Timeout { get; set; } = Step("base field", 5);

    public Client(int? timeout)
    {
        if (timeout is int given) Timeout = Step("base constructor", given);
    }

    protected static int Step(string name, int value)
    {
        Console.WriteLine($"{name}: {value}");
        return value;
    }
}

class UploadClient : Client
{
    public override int Timeout { get; set; } = Step("subclass field", 60);

    public UploadClient(int? timeout) : base(timeout) =>
        Step("subclass constructor", Timeout);
}
