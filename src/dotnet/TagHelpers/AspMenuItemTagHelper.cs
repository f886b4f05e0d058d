using System.Net;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Routing;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace AspMenus;

/// <summary>An item of the menu around it. It can name its page as a link with the Anchor Tag Helper does.</summary>
[HtmlTargetElement("asp-menu-item")]
public sealed partial class AspMenuItemTagHelper : NestingTagHelper
{
    /// <summary>The name of a Razor Page.</summary>
    [HtmlAttributeName("asp-page")]
    public string? Page { get; set; }

    /// <summary>The name of the page's handler.</summary>
    [HtmlAttributeName("asp-page-handler")]
    public string? PageHandler { get; set; }

    /// <summary>The name of a controller.</summary>
    [HtmlAttributeName("asp-controller")]
    public string? Controller { get; set; }

    /// <summary>The name of an action.</summary>
    [HtmlAttributeName("asp-action")]
    public string? Action { get; set; }

    /// <summary>The name of an area. Empty leaves the current one.</summary>
    [HtmlAttributeName("asp-area")]
    public string? Area { get; set; }

    /// <summary>The name of a route.</summary>
    [HtmlAttributeName("asp-route")]
    public string? Route { get; set; }

    /// <summary>The URL's fragment, without its <c>#</c>.</summary>
    [HtmlAttributeName("asp-fragment")]
    public string? Fragment { get; set; }

    /// <summary>Further route values.</summary>
    [HtmlAttributeName("asp-all-route-data", DictionaryAttributePrefix = "asp-route-")]
    public IDictionary<string, string?> RouteValues { get; set; } = new Dictionary<string, string?>(StringComparer.OrdinalIgnoreCase);

    internal MenuItem Item { get; } = new();

    private MenuLog Log => ViewContext.HttpContext.RequestServices.GetRequiredService<MenuLog>();

    /// <inheritdoc/>
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        var url = (Page ?? PageHandler ?? Controller ?? Action ?? Area ?? Route) is null ? null : FindUrl();
        if (Parent is not { } parent)
        {
            // Its menu is no Tag Helper, as in a fragment that a script fetches.
            output.TagMode = TagMode.StartTagAndEndTag;
            if (url is not null) output.Attributes.SetAttribute("navigate-url", url);
            return;
        }

        var ownText = Space().Replace(WebUtility.HtmlDecode(Markup().Replace((await RunChildrenAsync(output)).GetContent(), "")), " ").Trim();
        if (ownText != "") Item.Text = ownText;
        foreach (var (name, value) in TagAttributes.Read(context, output))
        {
            if (Manifest.ItemFields.Contains(name)) Item.Values[name] = value;
            else if (LinkAttribute().IsMatch(name)) (Item.Attributes ??= new Dictionary<string, string>())[name] = value;
            else if (output.Attributes.ContainsName(name)) Log.Report("invalid-item", $"<asp-menu-item> has no attribute \"{name}\". Use a field of an item, such as text, navigate-url or css-class.");
        }
        Item.NavigateUrl = url ?? Item.NavigateUrl;
        Item.Children = ChildItems;
        parent.ChildItems.Add(Item);
        output.SuppressOutput();
    }

    private string? FindUrl()
    {
        var urls = ViewContext.HttpContext.RequestServices.GetRequiredService<IUrlHelperFactory>().GetUrlHelper(ViewContext);
        var values = new RouteValueDictionary(RouteValues);
        if (Area is not null) values["area"] = Area;
        var url = (Page ?? PageHandler) is not null ? urls.Page(Page, PageHandler, values, null, null, Fragment)
            : Route is not null ? urls.RouteUrl(Route, values, null, null, Fragment)
            : urls.Action(Action, Controller, values, null, null, Fragment);
        if (url is null) Log.Report("invalid-item", $"No route leads to \"{Page ?? Route ?? $"{Controller}/{Action}"}\", so its item is no link. Check the names and the route values.");
        return url;
    }

    [GeneratedRegex("""<!--.*?-->|<(script|style|svg)\b.*?</\1>|</?[a-z]("[^"]*"|'[^']*'|[^'">])*>""", RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex Markup();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Space();

    [GeneratedRegex("^(data-.+|download|hreflang|lang)$")]
    private static partial Regex LinkAttribute();
}
