using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace AspMenus;

/// <summary>What the Tag Helpers share: the elements inside a menu hand themselves to the nearest around them.</summary>
public abstract class NestingTagHelper : TagHelper
{
    private protected NestingTagHelper()
    {
    }

    /// <summary>Razor sets it.</summary>
    [ViewContext, HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    internal List<MenuItem> ChildItems { get; } = [];

    /// <summary>Kept with the request, as a Tag Helper's own context does not reach into partial views.</summary>
    private protected NestingTagHelper? Parent => ViewContext.HttpContext.Features.Get<NestingTagHelper>();

    private protected async Task<TagHelperContent> RunChildrenAsync(TagHelperOutput output)
    {
        var parent = Parent;
        ViewContext.HttpContext.Features.Set(this);
        try
        {
            return await output.GetChildContentAsync();
        }
        finally
        {
            ViewContext.HttpContext.Features.Set(parent);
        }
    }
}
