using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace AspMenus;

/// <summary>Decides which items one user sees. It lasts for one rendering, so no answer reaches another user.</summary>
/// <param name="visit">Names the user.</param>
/// <param name="userRoles">The menu's option of that name, which keeps the meaning that it has in the browser.</param>
/// <param name="log">Hears of a policy that fails to run.</param>
internal sealed class Trimmer(Visit visit, string[]? userRoles, MenuLog log)
{
    private readonly IAuthorizationPolicyProvider policies = visit.Services.GetRequiredService<IAuthorizationPolicyProvider>();
    private IAuthorizationService? authorization;

    /// <summary>As in Web Forms, roles widen who sees a page's link. Without a page, they alone decide.</summary>
    public async ValueTask<bool> ShowsAsync(MenuItem item, Link link)
    {
        if (item.Hidden) return false;
        if (item.Values.GetNames("roles") is { Length: > 0 } roles)
        {
            if (roles.Any(HasRole)) return true;
            if (link.Page is null || userRoles is not null) return false;
        }
        return link.Page is null || await MayOpenAsync(link.Page, link.Query);
    }

    /// <summary>The role providers of Web Forms ignore case, and <c>IsInRole</c> does not.</summary>
    private bool HasRole(string role) =>
        role == "*" || (userRoles?.Contains(role, StringComparer.OrdinalIgnoreCase)
            ?? (visit.User.IsInRole(role) || visit.User.Identities.Any(identity =>
                identity.FindAll(identity.RoleClaimType).Any(claim => claim.Value.Equals(role, StringComparison.OrdinalIgnoreCase)))));

    private async ValueTask<bool> MayOpenAsync(Page page, string query)
    {
        try
        {
            foreach (var policy in await page.Route.GetPoliciesAsync(policies))
            {
                authorization ??= visit.Services.GetRequiredService<IAuthorizationService>();
                var user = await UserForAsync(policy);
                if (!(await authorization.AuthorizeAsync(user, RequestFor(page, query, user), policy)).Succeeded) return false;
            }
            return true;
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            log.Report("invalid-item", $"The link to {page.Path} was left out, as its authorization failed to run. {error.Message}", error);
            return false;
        }
    }

    /// <summary>A policy that names its schemes is about the user of those, and not the page's own.</summary>
    private async ValueTask<ClaimsPrincipal> UserForAsync(AuthorizationPolicy policy)
    {
        if (policy.AuthenticationSchemes.Count == 0 || visit.Http is null) return visit.User;
        var user = new ClaimsPrincipal();
        foreach (var scheme in policy.AuthenticationSchemes)
        {
            user.AddIdentities((await visit.Http.AuthenticateAsync(scheme)).Principal?.Identities ?? []);
        }
        return user;
    }

    /// <summary>Handlers get the request as their resource, and may decide by its path or route values.</summary>
    private DefaultHttpContext RequestFor(Page page, string query, ClaimsPrincipal user)
    {
        var context = new DefaultHttpContext { User = user, RequestServices = visit.Services };
        var request = context.Request;
        request.Method = HttpMethods.Get;
        request.Scheme = visit.Url.Scheme;
        request.Host = new(visit.Url.Authority);
        request.PathBase = PathString.FromUriComponent(visit.AppRoot[..^1]);
        request.Path = PathString.FromUriComponent(page.Path);
        request.QueryString = new(query);
        request.RouteValues = new(page.Values);
        context.SetEndpoint(page.Route.Endpoint);
        if (visit.Http is { } http)
        {
            foreach (var (name, value) in http.Request.Headers) request.Headers[name] = value;
            context.Connection.RemoteIpAddress = http.Connection.RemoteIpAddress;
        }
        return context;
    }
}
