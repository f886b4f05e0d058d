using Microsoft.Extensions.DependencyInjection;

namespace AspMenus;

/// <summary>What a Tag Helper or a component says about reading a file.</summary>
internal sealed record MenuSource(AttributeValues Options, IReadOnlyList<MenuBinding> Bindings, Action<MenuItemDataBoundEventArgs>? OnItemDataBound);

/// <summary>An item that the user sees, at its place in the menu.</summary>
internal sealed class MenuEntry(MenuItem item, Link link, MenuEntry? parent)
{
    public MenuItem Item => item;

    public Link Link => link;

    public int Depth { get; } = parent?.Depth + 1 ?? 0;

    public bool IsDisabled { get; } = item.Disabled || parent?.IsDisabled == true;

    public List<MenuEntry> Children { get; set; } = [];

    public PageMatch Match { get; set; }

    /// <summary>By this, an event from the browser names the item.</summary>
    public int? Key { get; set; }
}

/// <summary>One rendering of one menu, for one user: from its options to the entries to write.</summary>
internal sealed class MenuRequest
{
    /// <summary>The browser needs none of these once the server has the items.</summary>
    private static readonly string[] FileOptions = ["src", "show-starting-node", "starting-node-url", "start-from-current-node", "starting-node-offset", "xpath"];

    private readonly Visit visit;
    private readonly Trimmer trimmer;
    private int count;

    public MenuRequest(AttributeValues options, Visit visit)
    {
        this.visit = visit;
        Options = options;
        Log = visit.Services.GetService<MenuLog>()
            ?? throw new InvalidOperationException("asp-menu needs its services. Call builder.Services.AddAspMenu() in Program.cs.");
        Resources = visit.Services.GetRequiredService<MenuResources>();
        AppRoot = options.GetString("app-root") is { Length: > 0 } root ? $"{root.TrimEnd('/')}/" : visit.AppRoot;
        Links = new(AppRoot, visit, visit.Services.GetRequiredService<PageRoutes>(), Log);
        trimmer = new(visit, options.GetNames("user-roles"), Log);
        CurrentPage = options.GetString("current-url") is not { Length: > 0 } url ? Links.Resolve(visit.Url.PathAndQuery)
            : url.Equals("none", StringComparison.OrdinalIgnoreCase) ? Link.None
            : Links.Resolve(url);
    }

    public AttributeValues Options { get; }

    public MenuLog Log { get; }

    public MenuResources Resources { get; }

    public string AppRoot { get; }

    public LinkResolver Links { get; }

    public Link CurrentPage { get; }

    public PageMatch WeakestMatch =>
        "section".Equals(Options.GetString("current-match")?.Trim(), StringComparison.OrdinalIgnoreCase) ? PageMatch.Section : PageMatch.OtherQuery;

    /// <summary>The options that the element gets in place of those written. Null removes one.</summary>
    public IEnumerable<(string Name, string? Value)> ChangedOptions(bool hasOwnItems)
    {
        yield return ("app-root", AppRoot);
        // An old .aspx URL has to change here as it does in the links.
        if (Options.ContainsKey("current-url") && CurrentPage.Page is not null) yield return ("current-url", CurrentPage.Href);
        if (!hasOwnItems) yield break;
        foreach (var name in FileOptions) yield return (name, null);
    }

    /// <summary>The items of <c>src</c>. Null if there is none, or if it is for the browser to fetch.</summary>
    public List<MenuItem>? ReadFile(IReadOnlyList<MenuBinding> bindings, Action<MenuItemDataBoundEventArgs>? onItemDataBound)
    {
        try
        {
            var files = visit.Services.GetRequiredService<MenuFiles>();
            if (FileOnServer(files) is not { } path) return null;
            var source = new MenuSource(Options, bindings, onItemDataBound);
            return files.Find(path) switch
            {
                null => [],
                { SiteMap: null } file => new XmlBinder(file, source, this).Bind(),
                var file => new SiteMapBinder(file, source, this).Bind(),
            };
        }
        catch (MenuException error)
        {
            Log.Report(error.Code, error.Message);
            return [];
        }
    }

    /// <summary>The items that the user may see, with the current page marked.</summary>
    public async ValueTask<List<MenuEntry>> TrimAsync(IEnumerable<MenuItem> items)
    {
        try
        {
            var entries = await TrimAsync(items, null);
            if (PathToCurrent(entries) is [.., var current]) current.Match = CurrentPage.Match(current.Link);
            return entries;
        }
        catch (MenuException error)
        {
            Log.Report(error.Code, error.Message);
            return [];
        }
    }

    /// <summary>Null for an item that the user may not see.</summary>
    public async ValueTask<MenuEntry?> AdmitAsync(MenuItem item, MenuEntry? parent)
    {
        var link = Links.Resolve(item.NavigateUrl);
        return await trimmer.ShowsAsync(item, link) ? new(item, link, parent) : null;
    }

    public List<MenuEntry> PathToCurrent(List<MenuEntry> entries) =>
        CurrentPage.FindIn(entries, entry => entry.Children, entry => entry.IsDisabled ? Link.None : entry.Link, WeakestMatch);

    /// <summary>True for a parent that leads nowhere itself, and so is of no use once its children are trimmed.</summary>
    public static bool IsOnlyAGroup(MenuEntry entry) =>
        entry.Link.Href is "" or "#" && entry.Item is { Selectable: not true, Roles: null or "", Lazy: false, InnerHtml: null };

    private async ValueTask<List<MenuEntry>> TrimAsync(IEnumerable<MenuItem> items, MenuEntry? parent)
    {
        var entries = new List<MenuEntry>();
        foreach (var item in items.OfType<MenuItem>())
        {
            if (++count > Manifest.MaxItems) throw MenuException.TooManyItems("The menu");
            if (parent?.Depth + 1 >= Manifest.MaxLevels) throw MenuException.TooManyLevels("The menu");
            if (await AdmitAsync(item, parent) is not { } entry) continue;
            if (item.Children is { Count: > 0 } children)
            {
                entry.Children = await TrimAsync(children, entry);
                if (entry.Children.Count == 0 && IsOnlyAGroup(entry) && children.Any(child => child is { Hidden: false })) continue;
            }
            entries.Add(entry);
        }
        return entries;
    }

    private string? FileOnServer(MenuFiles files)
    {
        var src = Options.GetString("src")?.Trim() ?? "";
        var isMenuFile = src.EndsWith(".sitemap", StringComparison.OrdinalIgnoreCase) || src.EndsWith(".xml", StringComparison.OrdinalIgnoreCase);
        if (!isMenuFile || src.AsSpan().ContainsAny(':', '?') || src.StartsWith("//", StringComparison.Ordinal)) return null;

        var path = src.StartsWith(visit.AppRoot, StringComparison.OrdinalIgnoreCase) ? $"~/{src[visit.AppRoot.Length..]}" : src;
        if (files.Exists(path)) return path;
        if (files.InWebRoot(path) is { } published) return published;
        // An endpoint may make the XML.
        return Links.Resolve(src).Page is null ? path : null;
    }
}
