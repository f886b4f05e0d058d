using System.Security.Claims;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Extensions;

namespace AspMenus;

/// <summary>Who is on which page. An interactive component knows that with no request.</summary>
/// <param name="Services">Of the request, or of the circuit.</param>
/// <param name="User">Whom the menu is trimmed for.</param>
/// <param name="Url">The page.</param>
/// <param name="BaseUrl">What relative URLs start from.</param>
/// <param name="AppRoot">The path base, with a slash at its end.</param>
/// <param name="Http">The request, if there is one.</param>
internal sealed record Visit(IServiceProvider Services, ClaimsPrincipal User, Uri Url, Uri BaseUrl, string AppRoot, HttpContext? Http)
{
    public static Visit Of(HttpContext http)
    {
        // HTTP/1.0 needs no host.
        if (!Uri.TryCreate(http.Request.GetEncodedUrl(), UriKind.Absolute, out var url)) url = new($"http://localhost{http.Request.GetEncodedPathAndQuery()}");
        return new(http.RequestServices, http.User, url, url, $"{http.Request.PathBase.ToUriComponent()}/", http);
    }
}
