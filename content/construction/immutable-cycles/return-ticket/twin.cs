#:property PublishAot=false

var ticket = new Trip("Oslo", "Bergen");
Console.WriteLine($"out: {ticket.Label}");
Console.WriteLine($"back: {ticket.Partner.Label}");

class Trip
{
    public string From { get; }
    public string To { get; }
    public string Label { get; }
    public Trip Partner { get; }

    public Trip(string from, string to, Trip? partner = null)
    {
        To = to;
        Partner = partner ?? ReturnOf(this);
        From = from;
        Label = $"{from} to {to ?? "null"}";
    }

    static Trip ReturnOf(Trip trip) => new(trip.To, trip.From, trip);
}
