using Microsoft.AspNetCore.Razor.TagHelpers;

namespace AspMenus;

/// <summary>
/// Writes the items that the user may see as plain links. They come from <c>asp-items</c>, from a
/// sitemap or XML file in <c>src</c>, or from <c>asp-menu-item</c> children.
/// </summary>
[HtmlTargetElement("asp-menu")]
[HtmlTargetElement("asp-menu-popup")]
[HtmlTargetElement(Breadcrumb)]
public sealed class AspMenuTagHelper : NestingTagHelper
{
    private const string Breadcrumb = "asp-breadcrumb";

    /// <summary>The items, in place of <c>src</c> or child elements.</summary>
    [HtmlAttributeName("asp-items")]
    public IEnumerable<MenuItem>? Items { get; set; }

    /// <summary>Called for each item that is made from <c>src</c>, parents first. It may edit or drop the item.</summary>
    [HtmlAttributeName("asp-item-data-bound")]
    public Action<MenuItemDataBoundEventArgs>? OnItemDataBound { get; set; }

    internal List<MenuBinding> Bindings { get; } = [];

    /// <inheritdoc/>
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        var options = TagAttributes.Read(context, output);
        var request = new MenuRequest(options, Visit.Of(ViewContext.HttpContext));
        // HTML ignores the slash in <asp-menu />, and the rest of the page would be inside the menu.
        output.TagMode = TagMode.StartTagAndEndTag;
        output.Content.SetHtmlContent(await RunChildrenAsync(output));

        var fromFile = Items is null ? request.ReadFile(Bindings, OnItemDataBound) : null;
        var entries = await request.TrimAsync(Items ?? fromFile ?? ChildItems);
        var writer = new ListWriter(request);
        output.Content.AppendHtml(context.TagName.Equals(Breadcrumb, StringComparison.OrdinalIgnoreCase) ? writer.WriteTrail(entries) : writer.WriteList(entries));

        // Put back what Razor dropped, where the default means something else.
        foreach (var (name, value) in options.Where(option => option.Key == "user-roles" || Manifest.TrueByDefault.Contains(option.Key)))
        {
            if (!output.Attributes.ContainsName(name)) output.Attributes.Add(name, value);
        }
        foreach (var (name, value) in request.ChangedOptions(hasOwnItems: (Items ?? fromFile) is not null))
        {
            if (value is null) output.Attributes.RemoveAll(name);
            else output.Attributes.SetAttribute(name, value);
        }
        // The browser still needs the bindings of a file that it fetches itself.
        if (fromFile is null) output.Content.AppendHtml(writer.WriteBindings(Bindings));
    }
}
