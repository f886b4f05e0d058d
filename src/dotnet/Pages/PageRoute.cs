using System.Globalization;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.Authorization;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.AspNetCore.Routing.Template;

namespace AspMenus;

/// <summary>
/// An endpoint's route and authorization. ASP.NET Core's own matcher cannot be asked about a path, as
/// it exists only within the middleware that runs endpoints.
/// </summary>
internal sealed class PageRoute(RouteEndpoint endpoint, ParameterPolicyFactory policies)
{
    private readonly RoutePattern pattern = endpoint.RoutePattern;
    private TemplateMatcher? matcher;
    private AuthorizationPolicy[]? authorization;

    public RouteEndpoint Endpoint => endpoint;

    /// <summary>Lower is more specific.</summary>
    public decimal Precedence => pattern.InboundPrecedence;

    /// <summary>Null if the route does not start with a fixed text.</summary>
    public string? FirstSegment => pattern.PathSegments is [{ Parts: [RoutePatternLiteralPart literal] }, ..] ? literal.Content : null;

    /// <summary>The route values, or null if the request is for another page.</summary>
    public RouteValueDictionary? Match(HttpContext context)
    {
        matcher ??= new(new RouteTemplate(pattern), new(pattern.Defaults));
        var values = new RouteValueDictionary();
        return matcher.TryMatch(context.Request.Path, values) && pattern.Parameters.All(parameter => Accepts(parameter, values, context)) ? values : null;
    }

    /// <summary>True if the last segment of a matching path is the page's name, and no argument.</summary>
    public bool Names(string path) =>
        path.Split('/', StringSplitOptions.RemoveEmptyEntries).Length is var count
        && (count == 0 || pattern.PathSegments[count - 1].Parts.OfType<RoutePatternParameterPart>().All(part => RequiredValueOf(part) is not null));

    /// <summary>What the authorization middleware demands, and then MVC's filters.</summary>
    public async ValueTask<AuthorizationPolicy[]> GetPoliciesAsync(IAuthorizationPolicyProvider provider)
    {
        if (authorization is not null) return authorization;
        var metadata = endpoint.Metadata;
        if (metadata.GetMetadata<IAllowAnonymous>() is not null) return authorization = [];

        var requirements = metadata.GetOrderedMetadata<IAuthorizationRequirementData>().SelectMany(data => data.GetRequirements()).ToList();
        List<AuthorizationPolicy?> all =
        [
            await AuthorizationPolicy.CombineAsync(provider, metadata.GetOrderedMetadata<IAuthorizeData>(), metadata.GetOrderedMetadata<AuthorizationPolicy>()),
            requirements.Count > 0 ? new(requirements, []) : null,
        ];
        foreach (var filter in metadata.GetMetadata<IAllowAnonymousFilter>() is null ? metadata.GetOrderedMetadata<AuthorizeFilter>() : [])
        {
            all.Add(filter.Policy ?? await AuthorizationPolicy.CombineAsync(provider, filter.AuthorizeData ?? []));
        }

        var found = all.OfType<AuthorizationPolicy>().ToArray();
        if (provider.AllowsCachingPolicies) authorization = found;
        return found;
    }

    private bool Accepts(RoutePatternParameterPart parameter, RouteValueDictionary values, HttpContext context)
    {
        var value = Convert.ToString(values[parameter.Name], CultureInfo.InvariantCulture);
        // A catch-all, such as a proxy to the old site, is no page. Only /files is one of /files/{*path}.
        if (parameter.IsCatchAll) return string.IsNullOrEmpty(value) && pattern.PathSegments.Count > 1 && endpoint.Order != int.MaxValue;

        var rules = parameter.ParameterPolicies.Concat(pattern.ParameterPolicies.GetValueOrDefault(parameter.Name) ?? [])
            .Distinct().Select(reference => policies.Create(parameter, reference)).ToList();
        if (RequiredValueOf(parameter) is { } required)
        {
            // A conventional route gives each action an endpoint that requires its own names.
            var written = rules.OfType<IOutboundParameterTransformer>().Aggregate((string?)required, (name, rule) => rule.TransformOutbound(name));
            var isDefault = ReferenceEquals(values[parameter.Name], parameter.Default);
            values[parameter.Name] = required;
            return string.Equals(value, isDefault ? required : written, StringComparison.OrdinalIgnoreCase);
        }
        return rules.OfType<IRouteConstraint>().All(rule => rule.Match(context, null, parameter.Name, values, RouteDirection.IncomingRequest));
    }

    private string? RequiredValueOf(RoutePatternParameterPart parameter) =>
        pattern.RequiredValues.GetValueOrDefault(parameter.Name) is string { Length: > 0 } value ? value : null;
}
