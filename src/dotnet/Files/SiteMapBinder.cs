using System.Text.RegularExpressions;

namespace AspMenus;

/// <summary>Makes items of a sitemap's nodes, from the starting node and in the request's language.</summary>
internal sealed partial class SiteMapBinder(MenuFile file, MenuSource source, MenuRequest request) : ItemBinder<SiteMapNode>(file, source, request)
{
    private SiteMapNode Top => File.SiteMap!;

    protected override IEnumerable<SiteMapNode> TopLevel()
    {
        var offset = Options.GetInteger("starting-node-offset") ?? 0;
        var isFromCurrent = Options.GetBoolean("start-from-current-node") ?? false;
        List<SiteMapNode> path = [Top];
        if (Options.GetString("starting-node-url") is { Length: > 0 } url)
        {
            if (isFromCurrent) Request.Log.Report("invalid-option", "startingNodeUrl overrides startFromCurrentNode. Set only one.");
            path = PathTo(Request.Links.Resolve(SiteMapNode.FromAppRoot(url.Trim())), PageMatch.NoQuery);
            if (path.Count == 0) return Empty($"no node has the startingNodeUrl \"{url}\"");
        }
        else if (isFromCurrent)
        {
            path = PathTo(Request.CurrentPage, Request.WeakestMatch);
            if (path.Count == 0) return Empty("startFromCurrentNode needs a node for the current page");
        }

        var depth = path.Count - 1;
        if (offset > 0)
        {
            var current = PathTo(Request.CurrentPage, Request.WeakestMatch);
            if (current.Count <= depth + 1 || current[depth] != path[depth]) return Empty($"startingNodeOffset {offset} needs the current page below the starting node");
            path = current;
        }

        var start = path[(int)Math.Clamp((long)depth + offset, 0, path.Count - 1)];
        if ((Options.GetBoolean("show-starting-node") ?? true) && !start.IsHolder) return [start];
        if (start.Children.Count > 0) return start.Children;
        return Empty(start.IsHolder ? "add a siteMapNode with a title" : "showStartingNode is false, and the starting node has no children");
    }

    protected override IEnumerable<SiteMapNode> ChildrenOf(SiteMapNode node) => node.Children;

    protected override MenuItem ItemOf(SiteMapNode node, int depth)
    {
        var title = TitleOf(node);
        MenuItem item;
        if (FindBinding("SiteMapNode", depth) is { } binding) item = ApplyBinding(binding, FieldsOf(node).GetValueOrDefault, title);
        else
        {
            item = node.Url == "" ? new(title) { Selectable = false } : new(title, node.Url);
            item.ToolTip = Translate(node, "description", node["description"]);
        }
        item.Roles = node.Roles;
        item.TemplateData = node.Custom?.ToDictionary(field => field.Key, field => Translate(node, field.Key, field.Value) ?? "");
        return item;
    }

    protected override Dictionary<string, string> FieldsOf(SiteMapNode node)
    {
        var fields = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase)
        {
            ["title"] = TitleOf(node),
            ["url"] = node.Url,
            ["description"] = Translate(node, "description", node["description"]) ?? "",
            ["roles"] = node.Roles ?? "",
            ["resourceKey"] = node["resourceKey"] ?? "",
        };
        foreach (var (name, value) in node.Custom ?? []) fields.TryAdd(name, Translate(node, name, value) ?? "");
        return fields;
    }

    private List<SiteMapNode> PathTo(Link page, PageMatch weakest) =>
        page.FindIn([Top], node => node.Children, node => Request.Links.Resolve(node.Url), weakest);

    private SiteMapNode[] Empty(string why)
    {
        Request.Log.Report("empty", $"The menu from {File.Name} is empty: {why}.");
        return [];
    }

    private string TitleOf(SiteMapNode node) =>
        Translate(node, "title", node["title"]) ?? (node["resourceKey"] is { } key ? OwnResource(node, key) ?? key : FileNameIn(node.Url));

    private string? Translate(SiteMapNode node, string name, string? written)
    {
        if (written is not null && ResourceExpression().Match(written) is { Success: true, Groups: var parts } && NonEmpty(parts[2].Value.Trim()) is { } key)
        {
            return Resource(parts[1].Value.Trim(), key) ?? OwnResource(node, key) ?? NonEmpty(parts[3].Value.Trim()) ?? key;
        }
        return (node["resourceKey"] is { } prefix ? OwnResource(node, $"{prefix}.{name}") : null) ?? written;
    }

    /// <summary>An included file may have resources of its own, or share those of the file at the top.</summary>
    private string? OwnResource(SiteMapNode node, string key) =>
        Resource(node.ResourceClass, key) ?? (node.ResourceClass == Top.ResourceClass ? null : Resource(Top.ResourceClass, key));

    private string? Resource(string className, string key) => className == "" ? null : NonEmpty(Request.Resources.Find(className, key));

    private static string? NonEmpty(string? text) => string.IsNullOrEmpty(text) ? null : text;

    private static string FileNameIn(string url)
    {
        var name = url.Split('?', '#')[0].Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries).LastOrDefault() ?? url;
        return name == "~" ? "/" : Uri.UnescapeDataString(name);
    }

    [GeneratedRegex(@"^\s*\$resources:([^,]+),([^,]+)(?:,(.*))?", RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex ResourceExpression();
}
