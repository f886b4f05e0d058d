using Microsoft.AspNetCore.Components.Rendering;

namespace AspMenus;

/// <summary>The trail from the top to the current page: the SiteMapPath control of Web Forms.</summary>
public sealed partial class AspBreadcrumb : ItemsComponent
{
    private protected override string TagName => "asp-breadcrumb";

    private protected override bool DependsOnPage => true;

    private protected override void BuildContent(RenderTreeBuilder builder, Reading reading)
    {
        builder.AddContent(0, ChildContent);
        builder.AddMarkupContent(1, new ListWriter(reading.Request).WriteTrail(reading.Entries ?? []));
    }
}
