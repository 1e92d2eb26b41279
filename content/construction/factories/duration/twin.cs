#:property PublishAot=false

var guessed = new TimeSpan(5);
Console.WriteLine($"new TimeSpan(5): {guessed.TotalNanoseconds} nanoseconds");

var named = TimeSpan.FromMinutes(5);
Console.WriteLine($"FromMinutes(5): {named.TotalSeconds} seconds");

try
{
    TimeSpan.FromMinutes(double.NaN);
}
catch (ArgumentException error)
{
    Console.WriteLine($"FromMinutes(NaN): {error.GetType().Name}");
}
