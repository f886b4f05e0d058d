using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace AspMenus;

/// <summary>What an <see cref="AspMenuItem"/> is inside of.</summary>
internal sealed record ItemScope(MenuComponent Menu, MenuRequest Request, AspMenuItem? Parent)
{
    /// <summary>Each item writes its own <c>li</c>, so the order holds through wrappers such as <c>AuthorizeView</c>.</summary>
    public static void BuildList(RenderTreeBuilder builder, ItemScope scope, RenderFragment children)
    {
        builder.OpenElement(10, "ul");
        builder.OpenComponent<CascadingValue<ItemScope>>(11);
        builder.AddComponentParameter(12, nameof(CascadingValue<ItemScope>.Value), scope);
        builder.AddComponentParameter(13, nameof(CascadingValue<ItemScope>.ChildContent), children);
        builder.CloseComponent();
        builder.CloseElement();
    }
}

/// <summary>An item of the <see cref="AspMenu"/> or <see cref="AspMenuPopup"/> around it.</summary>
public sealed partial class AspMenuItem : ComponentBase, IDisposable
{
    /// <summary>For each child item, whether the user sees it.</summary>
    private readonly Dictionary<AspMenuItem, bool> children = [];
    private int key;

    /// <summary>Its child items, a <c>template</c> element, or an <c>asp-menu-panel</c>.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    /// <summary>The user activated the item.</summary>
    [Parameter]
    public EventCallback<MenuEventArgs> OnClick { get; set; }

    /// <summary>The user checked or cleared the item. It serves <c>@bind-Checked</c>.</summary>
    [Parameter]
    public EventCallback<bool> CheckedChanged { get; set; }

    /// <summary>Further attributes for the link, such as <c>download</c> or <c>data-*</c>.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? AdditionalAttributes { get; set; }

    internal MenuItem Item { get; private set; } = new();

    /// <summary>Null while the user may not see the item.</summary>
    internal MenuEntry? Entry { get; private set; }

    private AttributeValues Values { get; } = [];

    [CascadingParameter]
    private ItemScope? Scope { get; set; }

    private bool HasLostAllChildren => children.Count > 0 && !children.ContainsValue(true);

    /// <inheritdoc/>
    public void Dispose()
    {
        Scope?.Menu.Unregister(key);
        Scope?.Parent?.NoteChild(this, null);
    }

    /// <inheritdoc/>
    public override Task SetParametersAsync(ParameterView parameters)
    {
        Values.Clear();
        return base.SetParametersAsync(parameters);
    }

    /// <inheritdoc/>
    protected override async Task OnParametersSetAsync()
    {
        var scope = Scope ?? throw new InvalidOperationException(
            $"The AspMenuItem \"{Text}\" has no menu. Put it in an AspMenu or AspMenuPopup that has no Items or Src, in the same render mode.");
        if (key == 0) key = scope.Menu.Register(this);

        var attributes = new AttributeValues();
        foreach (var (name, value) in AdditionalAttributes?.Where(attribute => attribute.Value is not false) ?? []) attributes.Set(name, value is true ? "" : value);
        var item = Item = new() { Values = new(Values), Attributes = attributes };
        var entry = await scope.Request.AdmitAsync(item, scope.Parent?.Entry);
        if (item != Item) return;

        Entry = entry;
        scope.Parent?.NoteChild(this, Hidden ? null : entry is not null);
        if (entry is null) return;
        entry.Key = key;
        // An item cannot tell whether another matches the page better, so only a sure match counts.
        if (scope.Request.CurrentPage.Match(entry.Link) is >= PageMatch.NoQuery and var match) entry.Match = match;
    }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (Entry is null || Scope is null) return;
        var writer = new ListWriter(Scope.Request);
        builder.OpenElement(0, "li");
        builder.AddMultipleAttributes(1, writer.EntryAttributes(Entry).Select(field => KeyValuePair.Create(field.Name, (object)field.Value)));
        builder.AddAttribute(2, "hidden", HasLostAllChildren && MenuRequest.IsOnlyAGroup(Entry));
        builder.AddAttribute(3, ListWriter.TemplatesAttribute, ChildContent is not null);
        builder.AddMarkupContent(4, writer.WriteControl(Entry));
        if (ChildContent is not null) ItemScope.BuildList(builder, Scope with { Parent = this }, ChildContent);
        builder.CloseElement();
    }

    private void NoteChild(AspMenuItem child, bool? isShown)
    {
        var hadLostAll = HasLostAllChildren;
        if (isShown is null) children.Remove(child);
        else children[child] = isShown.Value;
        if (hadLostAll != HasLostAllChildren) StateHasChanged();
    }
}
