#:property PublishAot=false

Console.WriteLine($"priorities: {Priority.Count()}");
Console.WriteLine($"read a field: {Priority.High.Label}");
Console.WriteLine($"priorities: {Priority.Count()}");
Console.WriteLine($"sizes: {Size.Count()}");

Console.WriteLine($"Priority is beforefieldinit: {IsMarked(typeof(Priority))}");
Console.WriteLine($"Size is beforefieldinit: {IsMarked(typeof(Size))}");

bool IsMarked(Type type) =>
    type.Attributes.HasFlag(System.Reflection.TypeAttributes.BeforeFieldInit);

class Member<T>
{
    protected static readonly List<Member<T>> All = [];
    public readonly string Label;

    protected Member(string label)
    {
        Label = label;
        All.Add(this);
    }
}

class Priority(string label) : Member<Priority>(label)
{
    public static readonly Priority Low = new("low"), High = new("high");
    public static int Count() => All.Count;
}

class Size(string label) : Member<Size>(label)
{
    public static readonly Size Small = new("small"), Large = new("large");
    public static int Count() => All.Count;

    static Size() { }
}
