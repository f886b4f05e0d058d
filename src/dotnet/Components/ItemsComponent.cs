using System.Security.Claims;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Routing;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace AspMenus;

/// <summary>What a menu and a breadcrumb share: they write their element, with the items that the user may see.</summary>
public abstract class ItemsComponent : ComponentBase, IDisposable
{
    private int readings;

    private protected ItemsComponent()
    {
    }

    /// <summary>The items, in place of <c>Src</c> or child components.</summary>
    [Parameter]
    public IEnumerable<MenuItem>? Items { get; set; }

    /// <summary>How the XML elements or sitemap nodes of <c>Src</c> map to items.</summary>
    [Parameter]
    public IReadOnlyList<MenuBinding>? DataBindings { get; set; }

    /// <summary>Called for each item that is made from <c>Src</c>, parents first. It may edit or drop the item.</summary>
    [Parameter]
    public Action<MenuItemDataBoundEventArgs>? OnMenuItemDataBound { get; set; }

    /// <summary>A menu's <see cref="AspMenuItem"/> components, and any <c>asp-menu-style</c> or <c>template</c> elements.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    /// <summary>Attributes of HTML's own, such as <c>id</c> and <c>class</c>.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object>? AdditionalAttributes { get; set; }

    private protected AttributeValues Values { get; } = [];

    /// <summary>Null until the first reading is done.</summary>
    private protected Reading? Current { get; private set; }

    private protected abstract string TagName { get; }

    /// <summary>False where the element follows the address by itself.</summary>
    private protected virtual bool DependsOnPage => Values.GetBoolean("start-from-current-node") == true || Values.GetInteger("starting-node-offset") > 0;

    [Inject]
    private IServiceProvider Services { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    [CascadingParameter]
    private Task<AuthenticationState>? Authentication { get; set; }

    /// <summary>Null in interactive rendering.</summary>
    [CascadingParameter]
    private HttpContext? Http { get; set; }

    /// <inheritdoc/>
    public void Dispose()
    {
        Navigation.LocationChanged -= FollowPage;
        GC.SuppressFinalize(this);
    }

    /// <inheritdoc/>
    public override Task SetParametersAsync(ParameterView parameters)
    {
        // An option that is no longer given goes back to its default.
        Values.Clear();
        return base.SetParametersAsync(parameters);
    }

    /// <inheritdoc/>
    protected override void OnInitialized() => Navigation.LocationChanged += FollowPage;

    /// <inheritdoc/>
    protected override async Task OnParametersSetAsync()
    {
        var reading = ++readings;
        var baseUrl = new Uri(Navigation.BaseUri);
        var visit = new Visit(Services, await GetUserAsync(), new(Navigation.Uri), baseUrl, baseUrl.AbsolutePath, Http);
        var request = new MenuRequest(new(Values), visit);
        var items = Items ?? request.ReadFile(DataBindings ?? [], OnMenuItemDataBound);
        var entries = items is null ? null : await request.TrimAsync(items);
        if (reading == readings) Current = new(request, entries);
    }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (Current is not { Request: var request, Entries: var entries }) return;
        var options = new AttributeValues(request.Options);
        foreach (var (name, value) in request.ChangedOptions(hasOwnItems: entries is not null)) options.Set(name, value);

        builder.OpenElement(0, TagName);
        builder.AddMultipleAttributes(1, AdditionalAttributes);
        builder.AddMultipleAttributes(2, options.Select(option => KeyValuePair.Create(option.Key, (object)option.Value)));
        builder.AddMultipleAttributes(3, EventHandlers());
        builder.AddContent(4, content => BuildContent(content, Current));
        // The browser still needs the bindings of a file that it fetches itself.
        if (entries is null && DataBindings is not null) builder.AddMarkupContent(5, new ListWriter(request).WriteBindings(DataBindings));
        builder.CloseElement();
    }

    private protected virtual IEnumerable<KeyValuePair<string, object>> EventHandlers() => [];

    private protected abstract void BuildContent(RenderTreeBuilder builder, Reading reading);

    private async Task<ClaimsPrincipal> GetUserAsync()
    {
        if (Authentication is null && Http is not null) return Http.User;
        var state = Authentication ?? Services.GetService<AuthenticationStateProvider>()?.GetAuthenticationStateAsync();
        return state is null ? new() : (await state).User;
    }

    private async void FollowPage(object? sender, LocationChangedEventArgs change)
    {
        if (!DependsOnPage) return;
        try
        {
            await OnParametersSetAsync();
            StateHasChanged();
        }
        catch (Exception error)
        {
            await DispatchExceptionAsync(error);
        }
    }

    /// <summary>The entries are null where child components or the browser supply the items.</summary>
    private protected sealed record Reading(MenuRequest Request, List<MenuEntry>? Entries);
}
