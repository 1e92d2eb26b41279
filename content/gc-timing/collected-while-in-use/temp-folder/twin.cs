// Run: dotnet run twin.cs
// Run: dotnet run -c Release twin.cs
#:property PublishAot=false
using System.Runtime.CompilerServices;

Console.WriteLine($"first tier: alive = {Install()}");
Console.WriteLine($"optimized: alive = {InstallOptimized()}");

static bool Install()
{
    var folder = new DirectoryInfo("download");
    var weak = new WeakReference(folder);
    GC.Collect();
    return weak.IsAlive; // `folder` is in scope here.
}

// A Debug build ignores this request.
[MethodImpl(MethodImplOptions.AggressiveOptimization)]
static bool InstallOptimized()
{
    var folder = new DirectoryInfo("download");
    var weak = new WeakReference(folder);
    GC.Collect();
    return weak.IsAlive; // And here.
}
