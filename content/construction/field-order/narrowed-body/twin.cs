#:property PublishAot=false
#pragma warning disable CS0649 // The compiler notices the unset field.

var message = new OrderMessage(new Order("kettle"));
Console.WriteLine($"as OrderMessage: {message.Body?.ToString() ?? "null"}");
Console.WriteLine($"as Message: {((Message)message).Body}");

record Order(string Item);

class Message(object body)
{
    public readonly object Body = body;
}

class OrderMessage(Order order) : Message(order)
{
    public new readonly Order? Body;
}
