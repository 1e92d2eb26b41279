#:property PublishAot=false

var measured = Hand(Photos.Measure);
var remembered = Hand(Photos.Remember);
GC.Collect();
Console.WriteLine($"passed to a static method: alive = {measured.IsAlive}");
Console.WriteLine($"kept in a static field:    alive = {remembered.IsAlive}");

GC.Collect();
Hand(Photos.Remember);
Console.WriteLine($"static constructor runs: {Counter.Runs}");

static WeakReference Hand(Action<byte[]> receiver)
{
    var photo = new byte[100_000];
    receiver(photo);
    return new WeakReference(photo);
}

static class Photos
{
    static readonly List<byte[]> cache = [];
    static long bytesSeen;

    static Photos() => Counter.Runs++;

    public static void Measure(byte[] photo) => bytesSeen += photo.Length;
    public static void Remember(byte[] photo) => cache.Add(photo);
}

static class Counter
{
    public static int Runs;
}
