#:property PublishAot=false

var calendar = new Dictionary<int, object>();
try
{
    new Booking(calendar, room: 12, nights: -1);
}
catch (ArgumentException error)
{
    Console.WriteLine($"refused: {error.Message}");
}

if (calendar[12] is Booking booking)
    Console.WriteLine($"in room 12: a Booking for {booking.Describe()}");

class Booking
{
    readonly int nights;

    public Booking(Dictionary<int, object> calendar, int room, int nights)
    {
        calendar[room] = this;
        if (nights < 1) throw new ArgumentException("stay at least one night");
        this.nights = nights;
    }

    public string Describe() => $"{nights} nights";
}
