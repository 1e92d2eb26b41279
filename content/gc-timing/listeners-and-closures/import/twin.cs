#:property PublishAot=false

var (summary, rows) = ImportOrders([7, 8, 50_000]);
GC.Collect();
Console.WriteLine($"rows alive = {rows.IsAlive}");

var fields = summary.Target!.GetType().GetFields().Select(field => field.Name);
Console.WriteLine($"summary holds: {string.Join(", ", fields)}");
Console.WriteLine(summary());

static (Func<string>, WeakReference) ImportOrders(int[] wanted)
{
    var rows = Enumerable.Range(0, 10_000).ToHashSet();
    var missing = wanted.Count(id => !rows.Contains(id));
    var total = rows.Count;
    return (() => $"{total} rows read, {missing} missing", new(rows));
}
