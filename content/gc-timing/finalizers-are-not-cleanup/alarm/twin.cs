#:property PublishAot=false
using System.Runtime.InteropServices;

Console.WriteLine("Disposing twice:");
var tidy = new BufferHandle("orders");
tidy.Dispose();
tidy.Dispose();

Console.WriteLine("Forgetting:");
Forget();
Console.WriteLine("Collecting:");
GC.Collect();
GC.WaitForPendingFinalizers();

static void Forget() => new BufferHandle("invoices");

sealed class BufferHandle : SafeHandle
{
    readonly string name;

    public BufferHandle(string name) : base(0, ownsHandle: true)
    {
        this.name = name;
        SetHandle(Marshal.AllocHGlobal(64));
    }

    public override bool IsInvalid => handle == 0;

    protected override bool ReleaseHandle()
    {
        Marshal.FreeHGlobal(handle);
        Console.WriteLine($"  {name} released");
        return true;
    }
}
