#:property PublishAot=false
// A help desk that leaks. Run it with: dotnet run help-desk.cs

var desk = new HelpDesk();
WeakReference? first = null;
var lastId = 0;

Console.WriteLine($"Process {Environment.ProcessId}. Press Enter to serve 1,000 tickets.");
while (Console.ReadLine() is not null)
{
    for (var i = 0; i < 1000; i++) Serve(++lastId);
    var where = first!.Target is { } ticket ? $"in generation {GC.GetGeneration(ticket)}" : "gone";
    Console.WriteLine($"{lastId} served, ticket 1 is {where}");
}

void Serve(int id)
{
    var ticket = desk.Open(id);
    first ??= new WeakReference(ticket);
    desk.Search($"printer {id}");
    desk.Close($"/tickets/{id}");
}

record Ticket(int Id);

record Search(string Words);

class HelpDesk
{
    readonly Queue<Search> searches = new();
    readonly Dictionary<object, Func<string>> reminders = new();

    public Ticket Open(int id)
    {
        var ticket = new Ticket(id);
        reminders[id] = () => $"ticket {ticket.Id} is waiting";
        return ticket;
    }

    public void Search(string words)
    {
        searches.Enqueue(new Search(words));
        if (searches.Count > 1500) searches.Dequeue();
    }

    public void Close(string url) => reminders.Remove(url.Replace("/tickets/", ""));
}
