#:property PublishAot=false

using System.Diagnostics;

if (args.Contains("child"))
{
    Console.WriteLine($"static, another process: {Numbers.Next()}");
    return;
}

Console.WriteLine($"static, two threads: {OnTwoThreads(Numbers.Next)}");
Console.WriteLine($"[ThreadStatic], two threads: {OnTwoThreads(Numbers.NextHere)}");

var program = typeof(Numbers).Assembly.Location;
using var child = Process.Start(Environment.ProcessPath!, [program, "child"]);
child.WaitForExit();

// One after the other, so that no race is involved.
static string OnTwoThreads(Func<int> next)
{
    List<int> numbers = [];
    for (var i = 0; i < 2; i++)
    {
        var thread = new Thread(() => numbers.Add(next()));
        thread.Start();
        thread.Join();
    }
    return string.Join(", ", numbers);
}

static class Numbers
{
    static int issued;
    [ThreadStatic] static int issuedHere;

    public static int Next() => 1000 + Interlocked.Increment(ref issued);
    public static int NextHere() => 1000 + ++issuedHere;
}
