using System.Collections.Concurrent;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Primitives;

namespace AspMenus;

/// <summary>A page of this app: a Razor Page, an action, a component or any other endpoint.</summary>
/// <param name="Route">The endpoint that answers.</param>
/// <param name="Path">Its escaped path below the path base, which for an old <c>.aspx</c> URL is the new one.</param>
/// <param name="Values">Its route values.</param>
internal sealed record Page(PageRoute Route, string Path, RouteValueDictionary Values);

/// <summary>Finds the page that a path leads to, and runs none of them.</summary>
internal sealed class PageRoutes(EndpointDataSource endpoints, ParameterPolicyFactory policies, IServiceScopeFactory scopes)
{
    private const int MaxRemembered = Manifest.MaxItems;

    private Table? table;

    public Page? Find(string path)
    {
        var current = table;
        if (current is null || current.Change.HasChanged || current.Misses > MaxRemembered) table = current = ReadTable();
        if (current.Pages.TryGetValue(path, out var page)) return page;
        Interlocked.Increment(ref current.Misses);
        return current.Pages[path] = Find(path, current);
    }

    private Page? Find(string path, Table routes)
    {
        var asWritten = Match(path, routes);
        if (!path.EndsWith(".aspx", StringComparison.OrdinalIgnoreCase) || IsNamed(asWritten)) return asWritten;

        var bare = path[..^".aspx".Length];
        var folder = bare[..Math.Max(bare.LastIndexOf('/'), 1)];
        string[] successors = bare.EndsWith("/default", StringComparison.OrdinalIgnoreCase) ? [folder, bare] : [bare];
        return successors.Select(successor => Match(successor, routes)).FirstOrDefault(IsNamed) ?? asWritten;
    }

    /// <summary>A route such as <c>/{slug}</c> takes any name, which is no sign that an old page has moved.</summary>
    private static bool IsNamed(Page? page) => page?.Route.Names(page.Path) ?? false;

    private Page? Match(string path, Table routes)
    {
        using var scope = scopes.CreateScope();
        var decoded = PathString.FromUriComponent(path);
        var context = new DefaultHttpContext { RequestServices = scope.ServiceProvider, Request = { Method = HttpMethods.Get, Path = decoded } };
        return routes.ByFirstSegment[decoded.Value!.Split('/')[1]].Concat(routes.ByFirstSegment[null])
            .OrderBy(route => route.Endpoint.Order).ThenBy(route => route.Precedence)
            .Select(route => route.Match(context) is { } values ? new Page(route, path, values) : null)
            .FirstOrDefault(page => page is not null);
    }

    private Table ReadTable()
    {
        var routes = endpoints.Endpoints.OfType<RouteEndpoint>().Where(AnswersLinks).Select(endpoint => new PageRoute(endpoint, policies));
        return new(routes.ToLookup(route => route.FirstSegment, StringComparer.OrdinalIgnoreCase), endpoints.GetChangeToken());
    }

    private static bool AnswersLinks(RouteEndpoint endpoint) =>
        endpoint.Metadata.GetMetadata<ISuppressMatchingMetadata>()?.SuppressMatching != true
        && (endpoint.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods is not { Count: > 0 } methods || methods.Any(HttpMethods.IsGet));

    private sealed record Table(ILookup<string?, PageRoute> ByFirstSegment, IChangeToken Change)
    {
        public int Misses;

        public ConcurrentDictionary<string, Page?> Pages { get; } = new();
    }
}
