using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Mvc.ApplicationModels;
using Microsoft.AspNetCore.Mvc.Filters;

/// <summary>
/// Gives each scenario its own copy of a controller, so that one host serves them all.
/// Sorting, creating and running the filters is left to the framework.
/// </summary>
public class ScenarioRoutes(Scenario[] scenarios, ILookup<string, IFilterMetadata>[] filters)
    : IApplicationModelConvention, IActionDescriptorProvider
{
    public void Apply(ApplicationModel application)
    {
        var originals = application.Controllers.ToDictionary(
            controller => controller.ControllerName, StringComparer.OrdinalIgnoreCase);
        application.Controllers.Clear();
        foreach (var (index, scenario) in scenarios.Index())
        {
            if (scenario.Endpoint == "minimal") continue;
            var controller = new ControllerModel(originals[scenario.Endpoint ?? "plain"]);
            var action = controller.Actions.Single();
            action.Selectors.Single().AttributeRouteModel = new(new RouteAttribute($"/s{index}/{{id}}"));
            action.Selectors.Single().EndpointMetadata.Add(scenario);
            action.Properties["globals"] = filters[index]["global"];
            // Attributes come before the filters that the framework adds by itself.
            foreach (var filter in filters[index]["controller"].Reverse()) controller.Filters.Insert(0, filter);
            foreach (var filter in filters[index]["action"].Reverse()) action.Filters.Insert(0, filter);
            application.Controllers.Add(controller);
        }
    }

    public int Order => 0;

    public void OnProvidersExecuting(ActionDescriptorProviderContext context)
    {
        foreach (var action in context.Results)
        {
            // An extra action filter would hide how the framework behaves with none.
            if (action.RouteValues["controller"] != "Declared")
                action.FilterDescriptors = [.. action.FilterDescriptors.Where(it => it.Filter is not DeclaredAttribute)];
            // Added last, so that only the framework's sort by scope can put them first.
            foreach (var filter in (IEnumerable<IFilterMetadata>)action.Properties["globals"]!)
                action.FilterDescriptors.Add(new FilterDescriptor(filter, FilterScope.Global));
        }
    }

    public void OnProvidersExecuted(ActionDescriptorProviderContext context) { }
}
