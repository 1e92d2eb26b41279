#:property PublishAot=false

using System.Runtime.CompilerServices;

Show("new", new Coupon(25));
Show("revived", (Coupon)RuntimeHelpers.GetUninitializedObject(typeof(Coupon)));

static void Show(string how, Coupon coupon) => Console.WriteLine(
    $"{how}: {coupon.Percent} per cent, " +
    $"uses: {coupon.Uses?.Count.ToString() ?? "null"}");

class Coupon
{
    public int Percent { get; }
    public List<string> Uses { get; } = [];

    public Coupon(int percent)
    {
        if (percent is < 1 or > 100)
            throw new ArgumentOutOfRangeException(nameof(percent));
        Percent = percent;
    }
}
