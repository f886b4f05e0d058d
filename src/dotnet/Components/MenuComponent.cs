using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace AspMenus;

/// <summary>What <see cref="AspMenu"/> and <see cref="AspMenuPopup"/> share. Callbacks need an interactive render mode.</summary>
public abstract partial class MenuComponent : ItemsComponent
{
    /// <summary>The items of <c>Items</c> or <c>Src</c>. Each one's key is its index.</summary>
    private readonly List<MenuItem> listed = [];

    /// <summary>The child components, whose keys count down from -1.</summary>
    private readonly Dictionary<int, AspMenuItem> declared = [];
    private int lastDeclaredKey;

    private protected MenuComponent()
    {
    }

    /// <summary>The user activated an item.</summary>
    [Parameter]
    public EventCallback<MenuEventArgs> OnMenuItemClick { get; set; }

    /// <summary>The user changed the selection or a checked state.</summary>
    [Parameter]
    public EventCallback<MenuEventArgs> OnMenuChange { get; set; }

    /// <summary>A pop-out opened.</summary>
    [Parameter]
    public EventCallback<MenuEventArgs> OnMenuOpen { get; set; }

    /// <summary>A pop-out closed.</summary>
    [Parameter]
    public EventCallback<MenuEventArgs> OnMenuClose { get; set; }

    /// <summary>The user selected another item. It serves <c>@bind-SelectedPath</c>.</summary>
    [Parameter]
    public EventCallback<string> SelectedPathChanged { get; set; }

    /// <summary>False for a menu of plain links, whose clicks need not reach the server.</summary>
    private bool IsListening =>
        OnMenuItemClick.HasDelegate || OnMenuChange.HasDelegate || OnMenuOpen.HasDelegate || OnMenuClose.HasDelegate || SelectedPathChanged.HasDelegate;

    internal int Register(AspMenuItem item)
    {
        declared[--lastDeclaredKey] = item;
        return lastDeclaredKey;
    }

    internal void Unregister(int key) => declared.Remove(key);

    /// <summary>blazor-events.ts gives the element's events these names.</summary>
    private protected override IEnumerable<KeyValuePair<string, object>> EventHandlers()
    {
        // The children's callbacks are not known yet.
        if (!IsListening && ChildContent is null) yield break;
        yield return Handler("onmenuitemclick", async e =>
        {
            if (ComponentOf(e) is { } item) await item.OnClick.InvokeAsync(e);
            await OnMenuItemClick.InvokeAsync(e);
        });
        yield return Handler("onmenuchange", async e =>
        {
            if (e.Checked is not { } isChecked) await SelectedPathChanged.InvokeAsync(e.ValuePath);
            else if (ComponentOf(e) is { } item) await item.CheckedChanged.InvokeAsync(isChecked);
            await OnMenuChange.InvokeAsync(e);
        });
        if (OnMenuOpen.HasDelegate) yield return Handler("onmenuopen", e => OnMenuOpen.InvokeAsync(e));
        if (OnMenuClose.HasDelegate) yield return Handler("onmenuclose", e => OnMenuClose.InvokeAsync(e));
    }

    private protected KeyValuePair<string, object> Handler(string name, Func<MenuEventArgs, Task> handle) =>
        new(name, EventCallback.Factory.Create<MenuEventArgs>(this, e =>
        {
            var item = e.ItemKey is not { } key ? null : key < 0 ? declared.GetValueOrDefault(key)?.Item : listed.ElementAtOrDefault(key);
            // The items may have changed while the event was on its way.
            if (item is not null && (item.Value ?? item.Text) != e.Value) item = listed.Find(other => (other.Value ?? other.Text) == e.Value);
            e.Item = item ?? new(e.Text) { Value = e.Value };
            return handle(e);
        }));

    private protected override void BuildContent(RenderTreeBuilder builder, Reading reading)
    {
        listed.Clear();
        if (reading.Entries is { } entries)
        {
            if (IsListening) AssignKeys(entries);
            builder.AddContent(0, ChildContent);
            builder.AddMarkupContent(1, new ListWriter(reading.Request).WriteList(entries));
        }
        else if (ChildContent is not null) ItemScope.BuildList(builder, new(this, reading.Request, null), ChildContent);
    }

    /// <summary>A disabled item has no callbacks, whatever a client sends.</summary>
    private AspMenuItem? ComponentOf(MenuEventArgs e) =>
        !Disabled && declared.GetValueOrDefault(e.ItemKey ?? 0) is { Entry.IsDisabled: false } item ? item : null;

    private void AssignKeys(List<MenuEntry> entries)
    {
        foreach (var entry in entries)
        {
            entry.Key = listed.Count;
            listed.Add(entry.Item);
            AssignKeys(entry.Children);
        }
    }
}

/// <summary>A menu bar, a sidebar or a drawer: the Menu control of Web Forms.</summary>
public sealed class AspMenu : MenuComponent
{
    private protected override string TagName => "asp-menu";
}

/// <summary>A menu that opens from buttons, or as the context menu of areas.</summary>
public sealed partial class AspMenuPopup : MenuComponent
{
    /// <summary>It is opening for the row whose <c>data-key</c> is the event's <see cref="MenuEventArgs.Key"/>. Items that you change follow a moment later.</summary>
    [Parameter]
    public EventCallback<MenuEventArgs> OnMenuBeforeOpen { get; set; }

    private protected override string TagName => "asp-menu-popup";

    private protected override IEnumerable<KeyValuePair<string, object>> EventHandlers() =>
        OnMenuBeforeOpen.HasDelegate ? base.EventHandlers().Append(Handler("onmenubeforeopen", e => OnMenuBeforeOpen.InvokeAsync(e))) : base.EventHandlers();
}
