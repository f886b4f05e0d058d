using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace AspMenus;

/// <summary>Writes entries as the plain list that works with no script, and that the element reads.</summary>
internal sealed partial class ListWriter(MenuRequest request)
{
    /// <summary>Tells the element that the templates in an <c>li</c> are the item's.</summary>
    public const string TemplatesAttribute = "data-asp-templates";

    /// <summary>The link's attribute that holds <see cref="MenuEntry.Key"/>. blazor-events.ts reads it.</summary>
    private const string KeyAttribute = "data-item-key";

    private readonly AttributeValues options = request.Options;
    private readonly StringBuilder html = new();

    public string WriteList(List<MenuEntry> entries)
    {
        html.Clear();
        AppendList(entries, "ul");
        return html.ToString();
    }

    /// <summary>The steps between the top and the current page, for a breadcrumb.</summary>
    public string WriteTrail(List<MenuEntry> entries)
    {
        html.Clear();
        var linksToPage = options.GetBoolean("render-current-node-as-link") ?? false;
        // A section is another page than this one, so it stays a link.
        var steps = request.PathToCurrent(entries)
            .Select(step => new MenuEntry(step.Item, step.Match <= PageMatch.Section || linksToPage ? step.Link : Link.None, null) { Match = step.Match })
            .ToList();
        if ("current-to-root".Equals(options.GetString("path-direction")?.Trim(), StringComparison.OrdinalIgnoreCase)) steps.Reverse();
        AppendList(steps, "ol");
        return html.ToString();
    }

    public string WriteBindings(IEnumerable<MenuBinding> bindings)
    {
        html.Clear();
        foreach (var binding in bindings)
        {
            html.Append("<asp-menu-binding");
            foreach (var (name, value) in binding.Values) AppendAttribute(name, value);
            html.Append("></asp-menu-binding>");
        }
        return html.ToString();
    }

    /// <summary>An entry's link or separator, for a component that writes the <c>li</c> itself.</summary>
    public string WriteControl(MenuEntry entry)
    {
        html.Clear();
        AppendControl(entry);
        return html.ToString();
    }

    /// <summary>The attributes of the <c>li</c>: the fields that the link does not give back as they are.</summary>
    public IEnumerable<(string Name, string Value)> EntryAttributes(MenuEntry entry)
    {
        foreach (var (name, value) in entry.Item.Values)
        {
            var written = name switch
            {
                "text" when value == ShownText(entry) && value != "" && !IrregularSpace().IsMatch(value) => null,
                "navigate-url" => IsLink(entry) || entry.Link.Href == "" ? null : entry.Link.Href,
                "target" or "rel" when IsLink(entry) => null,
                "tool-tip" or "css-class" when entry.Item.Type != MenuItemType.Separator => null,
                // The server has applied them, and they are no one else's business.
                "roles" => null,
                "disabled" => "",
                _ => value,
            };
            if (written is not null) yield return ($"data-asp-{name}", written);
        }
        // Or the element would take the formatted value for the text, and format it again.
        if (entry.Item is { Text: null, Value: { } fallback }) yield return ("data-asp-text", fallback);
        if (entry.Item.InnerHtml is not null) yield return (TemplatesAttribute, "");
        if (entry.Item.TemplateData is { Count: > 0 } data) yield return ("data-asp-data", JsonSerializer.Serialize(data));
    }

    private void AppendList(List<MenuEntry> entries, string tag)
    {
        if (entries.Count == 0) return;
        html.Append('<').Append(tag).Append('>');
        foreach (var entry in entries)
        {
            html.Append("<li");
            foreach (var (name, value) in EntryAttributes(entry)) AppendAttribute(name, value);
            html.Append('>');
            AppendControl(entry);
            html.Append(entry.Item.InnerHtml);
            AppendList(entry.Children, tag);
            html.Append("</li>");
        }
        html.Append("</").Append(tag).Append('>');
    }

    private void AppendControl(MenuEntry entry)
    {
        var item = entry.Item;
        if (item.Type == MenuItemType.Separator)
        {
            html.Append("<hr>");
            return;
        }

        html.Append("<a");
        if (IsLink(entry))
        {
            AppendAttribute("href", entry.Link.Href);
            AppendAttribute("target", item.Target ?? options.GetString("target"));
            AppendAttribute("rel", item.Rel);
        }
        AppendAttribute("title", item.ToolTip);
        AppendAttribute("class", item.CssClass);
        AppendAttribute("aria-current", entry.Match switch { PageMatch.None => null, PageMatch.Section => "true", _ => "page" });
        AppendAttribute(KeyAttribute, entry.Key?.ToString(provider: null));
        foreach (var (name, value) in item.Attributes ?? Enumerable.Empty<KeyValuePair<string, string>>())
        {
            if (LinkAttributeName().IsMatch(name)) AppendAttribute(name, value);
            else request.Log.Report("invalid-item", $"The link of \"{item.Text}\" cannot have the attribute \"{name}\". Use the item's own field, or listen for menu-item-click.");
        }
        html.Append('>');

        AppendIcon(item);
        var hasDescription = !string.IsNullOrEmpty(item.Description);
        html.Append(hasDescription ? "<span data-part=\"label\">" : "").Append(WebUtility.HtmlEncode(ShownText(entry)));
        AppendPart("description", item.Description);
        html.Append(hasDescription ? "</span>" : "");
        AppendPart("badge", item.Badge);
        html.Append("</a>");
    }

    private void AppendIcon(MenuItem item)
    {
        if (!string.IsNullOrEmpty(item.ImageUrl))
        {
            html.Append("<img data-part=\"icon\" class=\"icon\" alt=\"\"");
            AppendAttribute("src", request.Links.Expand(item.ImageUrl));
            html.Append('>');
        }
        else if (!string.IsNullOrEmpty(item.IconClass))
        {
            html.Append("<i data-part=\"icon\" aria-hidden=\"true\"");
            AppendAttribute("class", item.IconClass);
            html.Append("></i>");
        }
    }

    private void AppendPart(string name, string? text)
    {
        if (!string.IsNullOrEmpty(text)) html.Append("<span data-part=\"").Append(name).Append("\">").Append(WebUtility.HtmlEncode(text)).Append("</span>");
    }

    private void AppendAttribute(string name, string? value)
    {
        if (value is not null) html.Append(' ').Append(name).Append("=\"").Append(WebUtility.HtmlEncode(value)).Append('"');
    }

    private bool IsLink(MenuEntry entry) =>
        entry is { Link.Href: not "", IsDisabled: false, Item: { Selectable: not false, Type: not (MenuItemType.Separator or MenuItemType.Heading) } }
        && !options.ContainsKey("disabled");

    private string ShownText(MenuEntry entry)
    {
        var isStatic = entry.Depth < (options.GetInteger("static-display-levels") ?? 1);
        var pattern = options.GetString(isStatic ? "static-item-format-string" : "dynamic-item-format-string");
        return TextFormat.Apply(pattern, entry.Item.Text ?? entry.Item.Value ?? "", request.Log);
    }

    /// <summary>What HTML would collapse or trim.</summary>
    [GeneratedRegex(@"^\s|\s$|[\t\r\n]|  ")]
    private static partial Regex IrregularSpace();

    [GeneratedRegex(@"^(?!on|data-asp-|(href|target|rel|title|class|style|id|is)\z)[a-z_][\w.:-]*\z", RegexOptions.IgnoreCase)]
    private static partial Regex LinkAttributeName();
}
