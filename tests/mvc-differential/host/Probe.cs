using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using static Journal;

/// <summary>A scoped service, which shows whose scope a filter was built from.</summary>
public class Ticket;

public record ProbeSetup(string Name, FilterSpec Spec);

/// <summary>Has every hook. The interfaces of a subclass decide which ones the framework sees.</summary>
public abstract class Probe : IOrderedFilter
{
    readonly string name;
    readonly FilterSpec spec;
    readonly Ticket? ticket;
    int calls;

    protected Probe(ProbeSetup setup, Ticket? ticket)
    {
        (name, spec) = setup;
        this.ticket = ticket;
        if (spec.Creation != null) Add($"{name}.new");
    }

    public int Order => spec.Creation == null ? spec.Order : -spec.Order;

    public void OnAuthorization(AuthorizationFilterContext context) => Before("before", context);
    public void OnResourceExecuting(ResourceExecutingContext context) => Before("before", context);
    public void OnResourceExecuted(ResourceExecutedContext context) => After("after", context);
    public void OnActionExecuting(ActionExecutingContext context) => Before("before", context);
    public void OnActionExecuted(ActionExecutedContext context) => After("after", context);
    public void OnResultExecuting(ResultExecutingContext context) => Before("before", context);
    public void OnResultExecuted(ResultExecutedContext context) => After("after", context);
    public void OnException(ExceptionContext context) => After("after", context);

    public async Task OnAuthorizationAsync(AuthorizationFilterContext context)
    {
        await Task.Yield();
        Before("enter", context);
    }

    public async Task OnExceptionAsync(ExceptionContext context)
    {
        await Task.Yield();
        After("leave", context);
    }

    public Task OnResourceExecutionAsync(ResourceExecutingContext context, ResourceExecutionDelegate next) =>
        Around(context, () => context.Result != null, async () => await next());

    public Task OnActionExecutionAsync(ActionExecutingContext context, ActionExecutionDelegate next) =>
        Around(context, () => context.Result != null, async () => await next());

    public Task OnResultExecutionAsync(ResultExecutingContext context, ResultExecutionDelegate next) =>
        Around(context, () => context.Cancel, async () => await next());

    async Task Around(FilterContext context, Func<bool> stopped, Func<Task<FilterContext>> next)
    {
        await Task.Yield();
        Before("enter", context);
        if (spec.Next == "never" || (stopped() && spec.Next != "always")) return;
        if (spec.Next == "twice") await next();
        After("leave", await next());
        if (context is ResultExecutingContext executing && spec.After?.Contains("cancel") == true)
            executing.Cancel = true;
    }

    void Before(string hook, FilterContext context) => Run($"{name}.{hook}", context, spec.Before);
    void After(string hook, FilterContext context) => Run($"{name}.{hook}", context, spec.After);

    void Run(string hook, FilterContext context, string[]? ops)
    {
        var http = context.HttpContext;
        var scope = ticket == null ? "none"
            : ticket == http.RequestServices.GetService<Ticket>() ? "own" : "other";
        Add(hook, http, $"calls={++calls} scope={scope} valid={Flag(context.ModelState.IsValid)} {Facts(context)}");

        dynamic loose = context;
        var takesResult = context is not (ResourceExecutedContext or ResultExecutedContext);
        var holdsException = context.GetType().GetProperty("Exception") != null;
        foreach (var op in ops ?? [])
        {
            if (op == "result" && takesResult) loose.Result = new ObjectResult(hook) { StatusCode = 202 };
            if (op == "bareResult" && takesResult) loose.Result = new StatusCodeResult(403);
            if (op == "handle" && holdsException) loose.ExceptionHandled = true;
            if (op == "clear" && holdsException) loose.Exception = null;
            if (op == "cancel" && context is ResultExecutingContext result) result.Cancel = true;
            if (op == "argument" && context is ActionExecutingContext action) action.ActionArguments["id"] = 8;
            Perform(op, hook, http);
        }
    }

    static string Facts(FilterContext context)
    {
        var facts = new List<string>();
        foreach (var key in new[] { "Result", "Cancel", "Canceled", "Exception", "ExceptionHandled" })
        {
            if (context.GetType().GetProperty(key) is not { } property) continue;
            var text = property.GetValue(context) switch
            {
                bool flag => Flag(flag),
                Exception exception => Describe(exception),
                var result => Describe((IActionResult?)result),
            };
            facts.Add($"{key.ToLowerInvariant()}={text}");
        }
        if (context is ActionExecutingContext action)
            facts.Add($"id={(action.ActionArguments.TryGetValue("id", out var id) ? id : "none")}");
        return string.Join(' ', facts);
    }
}
