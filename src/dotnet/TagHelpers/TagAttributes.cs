using System.Globalization;
using System.Net;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace AspMenus;

/// <summary>
/// No option is a property of a Tag Helper, as Razor would then compile its value as C#, and refuse
/// markup that the element accepts.
/// </summary>
internal static class TagAttributes
{
    /// <summary>The attributes as the element would read them, less the Tag Helper's own.</summary>
    public static AttributeValues Read(TagHelperContext context, TagHelperOutput output)
    {
        var values = new AttributeValues();
        foreach (var attribute in context.AllAttributes)
        {
            var name = attribute.Name.ToLowerInvariant();
            if (output.Attributes.ContainsName(name)) values.TryAdd(name, TextOf(attribute.Value));
            // Razor drops an attribute whose value is false or null, which would mean its default.
            else if (!name.StartsWith("asp-", StringComparison.Ordinal)) values.Set(name, bool.FalseString.Equals(attribute.Value) ? false : null);
        }
        return values;
    }

    private static string TextOf(object? value) =>
        value is IHtmlContent html ? WebUtility.HtmlDecode(HtmlOf(html)) : Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    public static string HtmlOf(IHtmlContent content)
    {
        using var writer = new StringWriter();
        content.WriteTo(writer, HtmlEncoder.Default);
        return writer.ToString();
    }
}
