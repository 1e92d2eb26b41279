using Microsoft.AspNetCore.Mvc;

/// <summary>What the hooks saw. Scenarios run one at a time, so there is one of these.</summary>
public static class Journal
{
    static List<string> lines = [];

    public static Scenario Scenario { get; set; } = new("none");

    public static void Add(string line) => lines.Add(line);

    public static void Add(string hook, HttpContext http, string facts = "") =>
        Add($"{hook} request={RequestNumber(http)} status={http.Response.StatusCode} " +
            $"started={Flag(http.Response.HasStarted)} {facts}".TrimEnd());

    public static List<string> Take() => Interlocked.Exchange(ref lines, []);

    public static string RequestNumber(HttpContext http) => http.Request.Headers["request"]!;

    public static string Flag(bool value) => value ? "true" : "false";

    public static string Describe(IActionResult? result) => result switch
    {
        null => "none",
        EmptyResult => "empty",
        StatusCodeResult bare => $"status:{bare.StatusCode}",
        ObjectResult full => $"object:{full.StatusCode}:{full.Value as string}",
        _ => "custom",
    };

    /// <summary>The framework's own exceptions are compared by kind, not by wording.</summary>
    public static string Describe(Exception? exception) => exception?.Message switch
    {
        null => "none",
        var text when text.Contains("already started") => "already-started",
        var text when text.Contains("cannot call the next filter") => "next-after-stop",
        var text when text.Contains("No service for type") => "no-service",
        var text when text.Contains("(Parameter 'result')") => "no-result",
        var text => text,
    };

    /// <summary>Does those operations that need only the response.</summary>
    public static void Perform(string op, string hook, HttpContext http)
    {
        if (op == "throw") throw new Exception(hook);
        if (op == "status") http.Response.StatusCode = 401;
        if (op == "header") http.Response.Headers[$"x-{hook}"] = "set";
        if (op == "write") http.Response.WriteAsync($"[{hook}]").GetAwaiter().GetResult();
    }
}
