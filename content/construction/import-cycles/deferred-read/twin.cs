#:property PublishAot=false

Console.WriteLine(Order.Page);
Console.WriteLine($"Order.Statuses is now: {Order.Statuses}");

static class Order
{
    public static readonly string Page = $"Order 17\n{Form.Text}";
    public static readonly string Statuses = "open, shipped";

    // With a static constructor, a class initializes exactly at first use.
    static Order() { }
}

static class Form
{
    public static readonly string Text =
        $"Status is one of: {Order.Statuses ?? "null"}";

    static Form() { }
}
