#:property PublishAot=false

var server = new TaskCompletionSource<string[]>();

var hasty = new HastyMailer(server.Task);
var pending = Mailer.CreateAsync(server.Task);
Console.WriteLine($"constructor: {hasty.Send("bo")}");

server.SetResult(["bo"]);
Console.WriteLine($"factory: {(await pending).Send("bo")}");

class HastyMailer
{
    string[] optedOut = [];

    public HastyMailer(Task<string[]> list) => _ = LoadAsync(list);

    async Task LoadAsync(Task<string[]> list) => optedOut = await list;

    public string Send(string name) =>
        optedOut.Contains(name) ? $"skipped {name}" : $"sent to {name}";
}

class Mailer
{
    readonly string[] optedOut;

    Mailer(string[] optedOut) => this.optedOut = optedOut;

    public static async Task<Mailer> CreateAsync(Task<string[]> list) =>
        new Mailer(await list);

    public string Send(string name) =>
        optedOut.Contains(name) ? $"skipped {name}" : $"sent to {name}";
}
