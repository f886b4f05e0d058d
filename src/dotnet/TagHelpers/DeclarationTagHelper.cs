using Microsoft.AspNetCore.Razor.TagHelpers;

namespace AspMenus;

/// <summary>Hands a binding to its menu, and a template or a panel to its item.</summary>
[HtmlTargetElement("asp-menu-binding")]
[HtmlTargetElement("asp-menu-style")]
[HtmlTargetElement("asp-menu-panel")]
[HtmlTargetElement("template", ParentTag = "asp-menu-item")]
public sealed class DeclarationTagHelper : NestingTagHelper
{
    /// <inheritdoc/>
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        output.TagMode = TagMode.StartTagAndEndTag;
        switch (context.TagName.ToLowerInvariant(), Parent)
        {
            case ("asp-menu-binding", AspMenuTagHelper menu):
                menu.Bindings.Add(new() { Values = TagAttributes.Read(context, output) });
                output.SuppressOutput();
                break;
            case ("template" or "asp-menu-panel", AspMenuItemTagHelper item):
                output.Content.SetHtmlContent(await RunChildrenAsync(output));
                item.Item.InnerHtml += TagAttributes.HtmlOf(output);
                output.SuppressOutput();
                break;
        }
    }
}
