using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.ModelBinding;

public abstract class ScriptedBase : ControllerBase
{
    static readonly HttpClient Client = new(new SocketsHttpHandler { UseProxy = false });

    protected ScriptedBase()
    {
        Journal.Add("controller");
        if (Journal.Scenario.Failure == "controller") throw new Exception("controller");
    }

    [HttpGet("replaced-for-each-scenario"), Declared("onAction1"), Declared("onAction2")]
    public async Task<object?> Run([FromRoute] int id, [ModelBinder<ScriptedBinder>] string? extra)
    {
        await Begin(id, HttpContext);
        return Journal.Scenario.Action switch
        {
            "json" => new { id },
            "ok" => Ok("fine"),
            "notFound" => NotFound(),
            "nothing" => new EmptyResult(),
            "null" => null,
            "failingResult" => new FailingResult(),
            _ => "value",
        };
    }

    public static async Task Begin(int id, HttpContext http)
    {
        Journal.Add("action", http, $"id={id}");
        if (Journal.Scenario.Traffic == "overlapping" && Journal.RequestNumber(http) == "1")
        {
            var second = new HttpRequestMessage(HttpMethod.Get, $"http://{http.Request.Host}{http.Request.Path}");
            second.Headers.Add("request", "2");
            second.Headers.ConnectionClose = true;
            // Only its hooks are compared, and its connection may be cut.
            try { await Client.SendAsync(second); } catch (HttpRequestException) { }
        }
        if (Journal.Scenario.Action == "throw") throw new Exception("action");
    }
}

public class ScriptedBinder : IModelBinder
{
    public Task BindModelAsync(ModelBindingContext context)
    {
        Journal.Add("binding");
        if (Journal.Scenario.Failure == "binding") throw new Exception("binding");
        return Task.CompletedTask;
    }
}

public class FailingResult : IActionResult, IResult
{
    public Task ExecuteResultAsync(ActionContext context) => throw new Exception("execution");
    public Task ExecuteAsync(HttpContext http) => throw new Exception("execution");
}

public class PlainController : ScriptedBase;

[ApiController]
public class ApiController : ScriptedBase;

public class SyncHooksController : ScriptedBase, IActionFilter, IResultFilter
{
    readonly Probe own = new SyncEvery<object>(new("own", new("every")), null);

    [NonAction] public void OnActionExecuting(ActionExecutingContext c) => own.OnActionExecuting(c);
    [NonAction] public void OnActionExecuted(ActionExecutedContext c) => own.OnActionExecuted(c);
    [NonAction] public void OnResultExecuting(ResultExecutingContext c) => own.OnResultExecuting(c);
    [NonAction] public void OnResultExecuted(ResultExecutedContext c) => own.OnResultExecuted(c);
}

public class AsyncHooksController : SyncHooksController, IAsyncActionFilter, IAsyncResultFilter
{
    readonly Probe own = new AsyncEvery<object>(new("own", new("every")), null);

    [NonAction]
    public Task OnActionExecutionAsync(ActionExecutingContext c, ActionExecutionDelegate next) =>
        own.OnActionExecutionAsync(c, next);

    [NonAction]
    public Task OnResultExecutionAsync(ResultExecutingContext c, ResultExecutionDelegate next) =>
        own.OnResultExecutionAsync(c, next);
}

[Declared("onBase")]
public abstract class DeclaredBase : ScriptedBase;

[Declared("onClass1"), Declared("onClass2")]
public class DeclaredController : DeclaredBase;

/// <summary>A filter put in place the ordinary way. Only `declared` scenarios keep it.</summary>
[AttributeUsage(AttributeTargets.All, AllowMultiple = true)]
public class DeclaredAttribute(string name) : Attribute, IActionFilter
{
    public void OnActionExecuting(ActionExecutingContext context) => Journal.Add(name);

    public void OnActionExecuted(ActionExecutedContext context) { }
}
