using System.Collections.Concurrent;
using System.Xml.Linq;
using Microsoft.AspNetCore.Hosting;

namespace AspMenus;

/// <summary>A parsed file. All users share it, so nothing may change it.</summary>
/// <param name="Name">Its path from <c>~/</c>.</param>
/// <param name="Root">Its root element.</param>
/// <param name="SiteMap">The node at the top, with all includes, if the file is a sitemap.</param>
internal sealed record MenuFile(string Name, XElement Root, SiteMapNode? SiteMap);

/// <summary>Reads each file once, and again when it or one of its includes changes.</summary>
internal sealed class MenuFiles(IWebHostEnvironment host, MenuLog log)
{
    private readonly ConcurrentDictionary<string, (ContentReader Reader, MenuFile? File)> files = new();

    /// <summary>The last good reading of a file, or null if there has been none.</summary>
    public MenuFile? Find(string path)
    {
        var name = ContentReader.NameOf(path);
        if (files.TryGetValue(name, out var known) && !known.Reader.HasChanged) return known.File;
        lock (files)
        {
            if (files.TryGetValue(name, out known))
            {
                if (!known.Reader.HasChanged) return known.File;
                log.Forget();
            }
            var reader = new ContentReader(host.ContentRootPath);
            var file = Read(name, reader) ?? known.File;
            // Names of missing files could fill the memory, where a page takes its src from the request.
            if (file is not null || Exists(name)) files[name] = (reader, file);
            return file;
        }
    }

    public bool Exists(string path) => File.Exists(Path.Join(host.ContentRootPath, ContentReader.NameOf(path)[2..]));

    /// <summary>The file of that path in <c>wwwroot</c>, where a site has it that once let the browser fetch it.</summary>
    public string? InWebRoot(string path) => $"~/wwwroot{ContentReader.NameOf(path)[1..]}" is var name && Exists(name) ? name : null;

    private MenuFile? Read(string name, ContentReader reader)
    {
        try
        {
            var root = reader.Read(name);
            return new(name, root, SiteMapReader.IsSiteMap(root) ? new SiteMapReader(name, reader, log).Read(root) : null);
        }
        catch (MenuException error)
        {
            log.Report(error.Code, error.Message);
            return null;
        }
    }
}
