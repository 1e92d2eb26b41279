#:property PublishAot=false

var sensor = new Sensor();
var careless = new Display(sensor, ownsListener: false);
var owner = new Display(sensor, ownsListener: true);
sensor.Emit(20);
GC.Collect();
sensor.Emit(25);
Console.WriteLine($"delegate not kept:   shows {careless.Degrees}");
Console.WriteLine($"delegate in a field: shows {owner.Degrees}");

class Display
{
    public int Degrees { get; private set; }
    readonly Action<int>? kept;

    public Display(Sensor sensor, bool ownsListener)
    {
        Action<int> listener = Show;
        if (ownsListener) kept = listener;
        sensor.Listeners.Add(new(listener));
    }

    void Show(int degrees) => Degrees = degrees;
}

class Sensor
{
    public List<WeakReference<Action<int>>> Listeners { get; } = [];

    public void Emit(int degrees)
    {
        foreach (var weak in Listeners)
            if (weak.TryGetTarget(out var listener)) listener(degrees);
    }
}
