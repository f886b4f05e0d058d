namespace AspMenus;

/// <summary>One entry of a menu. The menu never changes it, so requests may share it.</summary>
public sealed partial class MenuItem
{
    /// <summary>Makes an item.</summary>
    /// <param name="text">What the item shows.</param>
    /// <param name="navigateUrl">Makes the item a link. <c>~/</c> starts at the application's root.</param>
    public MenuItem(string? text = null, string? navigateUrl = null)
    {
        Text = text;
        NavigateUrl = navigateUrl;
    }

    /// <summary>The items one level down.</summary>
    public IList<MenuItem> Children { get; set; } = [];

    /// <summary>Further attributes for the link, such as <c>download</c> or <c>data-*</c>.</summary>
    public IDictionary<string, string>? Attributes { get; set; }

    /// <summary>
    /// What a template's <c>data-field</c> can name, besides the item's own fields. It is sent to the
    /// browser. An item from a sitemap has its node's custom attributes here.
    /// </summary>
    public IDictionary<string, string>? TemplateData { get; set; }

    /// <summary>Your own payload. It stays on the server.</summary>
    public object? Data { get; set; }

    internal AttributeValues Values { get; init; } = [];

    /// <summary>The HTML of the templates and the panel inside an <c>asp-menu-item</c>.</summary>
    internal string? InnerHtml { get; set; }
}

/// <summary>Maps the elements of an XML file, or the nodes of a sitemap, to items.</summary>
public sealed partial class MenuBinding
{
    internal AttributeValues Values { get; init; } = [];
}

/// <summary>An item was made from a file, and may be edited or dropped.</summary>
/// <param name="item">The item, whose children come later.</param>
/// <param name="dataItem">The attributes that it was made from.</param>
public sealed class MenuItemDataBoundEventArgs(MenuItem item, IReadOnlyDictionary<string, string> dataItem) : EventArgs
{
    /// <summary>The item, made for this request alone. Its children come later.</summary>
    public MenuItem Item => item;

    /// <summary>The attributes of the sitemap node or XML element, by their names in any case.</summary>
    public IReadOnlyDictionary<string, string> DataItem => dataItem;

    /// <summary>True drops the item and its branch.</summary>
    public bool Cancel { get; set; }
}
