using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using System.Resources;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Localization;

namespace AspMenus;

/// <summary>
/// Finds the texts of a sitemap's resource keys, in the request's language. To take them from
/// elsewhere, register a subclass in its place.
/// </summary>
/// <param name="localizers">Is asked first.</param>
/// <param name="host">Names the app's assembly.</param>
public class MenuResources(IStringLocalizerFactory localizers, IHostEnvironment host)
{
    private readonly ConcurrentDictionary<string, (IStringLocalizer, ResourceManager?)> classes = new();

    /// <summary>
    /// The text from the app's <see cref="IStringLocalizer"/> of that name, or else from a
    /// <c>.resx</c> of that name in any folder, such as <c>App_GlobalResources</c>. Null if there is none.
    /// </summary>
    /// <param name="className">A file's name without its language and <c>.resx</c>, such as <c>Labels</c> or <c>Web.sitemap</c>.</param>
    /// <param name="key">The name of the text.</param>
    public virtual string? Find(string className, string key)
    {
        var (localizer, embedded) = classes.GetOrAdd(className, Open);
        return localizer[key] is { ResourceNotFound: false, Value: var text } ? text : embedded?.GetObject(key, CultureInfo.CurrentUICulture) as string;
    }

    private (IStringLocalizer, ResourceManager?) Open(string className)
    {
        const string Extension = ".resources";
        var app = Assembly.Load(host.ApplicationName);
        var file = app.GetManifestResourceNames().FirstOrDefault(name => name.EndsWith($".{className}{Extension}", StringComparison.OrdinalIgnoreCase));
        // Web Forms ignores the case of keys.
        var embedded = file is null ? null : new ResourceManager(file[..^Extension.Length], app) { IgnoreCase = true };
        return (localizers.Create(className, host.ApplicationName), embedded);
    }
}
