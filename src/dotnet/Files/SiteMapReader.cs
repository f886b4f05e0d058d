using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace AspMenus;

/// <summary>A <c>siteMapNode</c>, before it is translated or trimmed for anyone.</summary>
internal sealed partial class SiteMapNode
{
    private static readonly HashSet<string> StandardNames =
        new(["url", "title", "description", "roles", "resourceKey", "siteMapFile", "provider"], StringComparer.OrdinalIgnoreCase);

    private readonly Dictionary<string, string> fields = new(StringComparer.OrdinalIgnoreCase);

    public SiteMapNode(IEnumerable<XAttribute> attributes, string fileName)
    {
        foreach (var attribute in attributes.Where(attribute => !attribute.IsNamespaceDeclaration))
        {
            var name = XmlNames.Of(attribute);
            if (StandardNames.Contains(name)) fields[name] = attribute.Value.Trim();
            else (Custom ??= [])[name] = attribute.Value;
        }
        Url = FromAppRoot(this["url"] ?? "");
        Roles = this["roles"];
        ResourceClass = fileName[(fileName.LastIndexOf('/') + 1)..];
    }

    /// <summary>A standard attribute, or null if it is missing or empty.</summary>
    public string? this[string name] => fields.GetValueOrDefault(name) is { Length: > 0 } value ? value : null;

    public string Url { get; }

    public string? Roles { get; set; }

    /// <summary>The other attributes, as they were written.</summary>
    public Dictionary<string, string>? Custom { get; }

    /// <summary>As in Web Forms, the texts for <c>Web.sitemap</c> are in <c>Web.sitemap.resx</c>.</summary>
    public string ResourceClass { get; }

    /// <summary>True when the node is no item, and its children stand in its place.</summary>
    public bool IsHolder { get; set; }

    /// <summary>There are no holders among them.</summary>
    public IReadOnlyList<SiteMapNode> Children { get; private set; } = [];

    /// <summary>In a sitemap, a relative URL starts at the application root.</summary>
    public static string FromAppRoot(string url) => AnchoredUrl().IsMatch(url) ? url : $"~/{url}";

    public SiteMapNode Adopt(IEnumerable<SiteMapNode> children)
    {
        Children = [.. children.SelectMany(child => child.IsHolder ? child.Children : [child])];
        // A holder has no item whose hiding would hide its branch.
        foreach (var child in IsHolder ? Children : []) child.Roles ??= Roles;
        return this;
    }

    [GeneratedRegex(@"^([a-z][\w+.-]*:|[~/\\#]|$)", RegexOptions.IgnoreCase)]
    private static partial Regex AnchoredUrl();
}

/// <summary>Reads one sitemap and all that it includes.</summary>
internal sealed class SiteMapReader(string topName, ContentReader content, MenuLog log)
{
    private readonly Dictionary<string, XElement> includes = [];
    private int count;

    public static bool IsSiteMap(XElement root) => root.Name.LocalName.Equals("siteMap", StringComparison.OrdinalIgnoreCase);

    public SiteMapNode Read(XElement root)
    {
        var roots = ReadChildren(root, [topName]);
        return roots is [var only] ? only : new SiteMapNode([], topName) { IsHolder = true }.Adopt(roots);
    }

    private List<SiteMapNode> ReadChildren(XElement parent, string[] chain)
    {
        var nodes = new List<SiteMapNode>();
        foreach (var element in parent.Elements())
        {
            // Files that each include the next many times are small, and yet make a vast tree.
            if (++count > Manifest.MaxItems + 1) throw MenuException.TooManyItems(topName);
            var node = new SiteMapNode(element.Attributes(), chain[^1]);
            var stray = !element.Name.LocalName.Equals("siteMapNode", StringComparison.OrdinalIgnoreCase) ? $"<{XmlNames.Of(element)}>"
                : node["provider"] is { } provider ? $"provider \"{provider}\""
                : null;
            if (stray is not null)
            {
                log.Report("invalid-item", $"{stray} in {chain[^1]} was left out. Use siteMapNode or siteMapFile.");
                continue;
            }
            var include = node["siteMapFile"];
            node.IsHolder = include is not null || (parent.Parent is null && (node["title"] ?? node["resourceKey"]) is null);
            nodes.Add(node.Adopt(include is null ? ReadChildren(element, chain) : Include(include, chain)));
        }
        return nodes;
    }

    private List<SiteMapNode> Include(string path, string[] chain)
    {
        try
        {
            var name = ContentReader.NameOf(path, chain[^1]);
            if (chain.Contains(name)) throw new MenuException("limit", $"{name} includes itself. Remove that cycle from {chain[^1]}.");
            if (chain.Length > Manifest.MaxIncludeDepth) throw MenuException.PastLimit(topName, $"{Manifest.MaxIncludeDepth} nested includes", "Merge some files");
            if (!includes.TryGetValue(name, out var root)) includes[name] = root = content.Read(name);
            return IsSiteMap(root) ? ReadChildren(root, [.. chain, name]) : throw new MenuException("not-menu-data", "Its root must be <siteMap>.");
        }
        catch (MenuException error) when (error.Code != "limit")
        {
            log.Report("include", $"siteMapFile \"{path}\" in {chain[^1]} was left out. {error.Message}");
            return [];
        }
    }
}

/// <summary>Names as a file writes them, with their prefixes.</summary>
internal static class XmlNames
{
    public static string Of(XElement element) => WithPrefix(element.Name, element);

    public static string Of(XAttribute attribute) => WithPrefix(attribute.Name, attribute.Parent!);

    private static string WithPrefix(XName name, XElement scope) =>
        name.Namespace != XNamespace.None && scope.GetPrefixOfNamespace(name.Namespace) is { } prefix ? $"{prefix}:{name.LocalName}" : name.LocalName;
}
