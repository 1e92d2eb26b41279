#:property PublishAot=false

var sales = OpenAndClose("sales chart", unsubscribe: false);
var costs = OpenAndClose("costs chart", unsubscribe: true);
GC.Collect();
Theme.Change();
Console.WriteLine($"without -=: alive = {sales.IsAlive}");
Console.WriteLine($"with -=:    alive = {costs.IsAlive}");

static WeakReference OpenAndClose(string name, bool unsubscribe)
{
    var chart = new Chart(name);
    Theme.Changed += chart.Draw;
    if (unsubscribe) Theme.Changed -= chart.Draw;
    return new WeakReference(chart);
}

class Chart(string name)
{
    public void Draw() => Console.WriteLine($"{name} redraws");
}

static class Theme
{
    public static event Action? Changed;
    public static void Change() => Changed?.Invoke();
}
