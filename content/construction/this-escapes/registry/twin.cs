#:property PublishAot=false

using System.Collections.Concurrent;

var save = new Save();
Console.WriteLine($"after construction: {save.Name}");

abstract class Command
{
    public static readonly ConcurrentQueue<Command> Palette = new();
    protected Command() => Palette.Enqueue(this);
    public abstract string Name { get; }
}

class Save : Command
{
    readonly string name;

    public Save()
    {
        // Stands for a thread that happens to run at this moment.
        var other = new Thread(() => Console.WriteLine(
            $"another thread sees: {Palette.Single().Name ?? "null"}"));
        other.Start();
        other.Join();

        name = "save";
    }

    public override string Name => name;
}
