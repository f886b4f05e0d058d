using AspMenus;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Adds asp-menu to an app.</summary>
public static class AspMenuServiceCollectionExtensions
{
    /// <summary>Adds the services that the menu's Tag Helpers and components need.</summary>
    public static IServiceCollection AddAspMenu(this IServiceCollection services)
    {
        services.AddLocalization();
        services.AddAuthorizationCore();
        services.TryAddSingleton<MenuResources>();
        services.TryAddSingleton<MenuLog>();
        services.TryAddSingleton<MenuFiles>();
        services.TryAddSingleton<PageRoutes>();
        return services;
    }
}
