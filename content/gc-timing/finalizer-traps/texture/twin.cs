#:property PublishAot=false

CreateAndDrop();
Collect();
Describe();

Texture.Recycled = null;
Collect();
Console.WriteLine($"dropped again; finalizer runs: {Texture.Finalizations}");

static void CreateAndDrop() => new Texture();

static void Describe() =>
    Console.WriteLine($"back from the dead: freed = {Texture.Recycled!.Freed}");

static void Collect()
{
    GC.Collect();
    GC.WaitForPendingFinalizers();
}

class Texture
{
    public static Texture? Recycled;
    public static int Finalizations;
    public bool Freed;

    ~Texture()
    {
        Finalizations++;
        Freed = true;
        Recycled = this;
    }
}
