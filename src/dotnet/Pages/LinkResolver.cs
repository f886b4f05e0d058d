using System.Text.RegularExpressions;

namespace AspMenus;

/// <summary>Turns items' URLs into links, as the browser will read them on the current page.</summary>
/// <param name="appRoot">What <c>~/</c> stands for, with a slash at its end.</param>
/// <param name="visit">The request, whose own root the app's routes start from.</param>
/// <param name="routes">The app's pages.</param>
/// <param name="log">Hears of script URLs.</param>
internal sealed partial class LinkResolver(string appRoot, Visit visit, PageRoutes routes, MenuLog log)
{
    public Link Resolve(string? written)
    {
        var url = Expand(written);
        if (url.Contains(':') && ScriptUrl().Match(IgnoredByBrowsers().Replace(url, "")) is { Success: true } script)
        {
            if (!script.Groups["nothing"].Success) log.Report("script-url", $"The link \"{url}\" would run script, and was dropped. Listen for menu-item-click instead.");
            return Link.None;
        }
        if (url is "" or ['#', ..]) return new(url);

        var end = url.AsSpan().IndexOfAny('?', '#') is >= 0 and var index ? index : url.Length;
        if (PathInApp(url[..end]) is not { } path) return new(url);
        var rest = url[end..];
        var page = routes.Find(path);
        if (page is not null && page.Path != path)
        {
            path = page.Path;
            url = visit.AppRoot + path[1..] + rest;
        }
        return new(url, Comparable(path), rest.Split('#')[0], page);
    }

    /// <summary>Starts <c>~/</c> at the application root, and reads backslashes before the query as slashes.</summary>
    public string Expand(string? written)
    {
        var url = written?.Trim() ?? "";
        if (url.Contains('\\')) url = BackslashInPath().Replace(url, "/");
        return url is "~" or ['~', '/', ..] ? string.Concat(appRoot, url.AsSpan(1).TrimStart('/')) : url;
    }

    private string? PathInApp(string url)
    {
        // Nearly every URL is a plain path already, and parsing each is slow in a large menu.
        if (url is not ['/', ..] or [_, '/', ..] || url.Contains("/.", StringComparison.Ordinal))
        {
            var isSameSite = Uri.TryCreate(visit.BaseUrl, url, out var whole) && whole.Scheme == visit.Url.Scheme && whole.Authority == visit.Url.Authority;
            if (!isSameSite) return null;
            url = whole!.AbsolutePath;
        }
        var pathBase = visit.AppRoot.AsSpan(..^1);
        if (!url.AsSpan().StartsWith(pathBase, StringComparison.OrdinalIgnoreCase)) return null;
        return url.Length == pathBase.Length ? "/" : url[pathBase.Length] == '/' ? url[pathBase.Length..] : null;
    }

    private static string Comparable(string path)
    {
        var plain = Uri.UnescapeDataString(path).ToLowerInvariant();
        var nameStart = plain.LastIndexOf('/') + 1;
        return (plain.AsSpan(nameStart) is "default.aspx" or "index.htm" or "index.html" ? plain[..nameStart] : plain).TrimEnd('/');
    }

    [GeneratedRegex(@"^[\0- ]+|[\t\n\r]")]
    private static partial Regex IgnoredByBrowsers();

    // `javascript:;` and `javascript:void(0)` are the customary ways to say "no URL".
    [GeneratedRegex(@"^\s*((?<nothing>javascript: *(void *\(? *0 *\)?)? *;?$)|(javascript|vbscript|data):)", RegexOptions.IgnoreCase)]
    private static partial Regex ScriptUrl();

    [GeneratedRegex(@"(?<=^[^?#]*)\\")]
    private static partial Regex BackslashInPath();
}
