using System.Xml.Linq;

namespace AspMenus;

/// <summary>Reads files from the content root and nowhere else, and can tell when one of them has changed.</summary>
internal sealed class ContentReader(string contentRoot)
{
    private readonly Dictionary<string, (DateTime, long)?> stamps = [];

    /// <summary>A file that was missing counts too, once it appears.</summary>
    public bool HasChanged => stamps.Any(file => StampOf(file.Key) != file.Value);

    /// <summary>The name of a file from the content root, such as <c>~/Shop/Web.sitemap</c>.</summary>
    /// <param name="path">Starts at the content root with <c>~/</c> or <c>/</c>, and else at the folder of <paramref name="from"/>.</param>
    /// <param name="from">The name of the file that mentions it.</param>
    public static string NameOf(string path, string from = "~/")
    {
        path = Uri.UnescapeDataString(path.Trim()).Replace('\\', '/');
        if (path.StartsWith("//", StringComparison.Ordinal) || path.AsSpan().ContainsAny(':', '\0')) throw Outside(path);
        var folder = path is ['~' or '/', ..] ? "" : from[1..(from.LastIndexOf('/') + 1)];
        var steps = new List<string>();
        foreach (var step in (folder + path.TrimStart('~')).Split('/'))
        {
            // As in a URL, nothing is above the root.
            if (step == ".." && steps.Count > 0) steps.RemoveAt(steps.Count - 1);
            else if (step is not ("" or "." or "..")) steps.Add(step);
        }
        return "~/" + string.Join('/', steps);
    }

    public XElement Read(string name)
    {
        var path = Path.GetFullPath(Path.Join(contentRoot, name[2..]));
        try
        {
            var (_, length) = (stamps[path] = StampOf(path))
                ?? throw new MenuException("http", $"{name} is not in the content root, {contentRoot}. Check its name and case, and that it is published.");
            if (!RealPathOf(path).StartsWith(Path.Join(RealPathOf(contentRoot), $"{Path.DirectorySeparatorChar}"), StringComparison.Ordinal)) throw Outside(name);
            if (length > Manifest.MaxFileMegabytes << 20) throw MenuException.PastLimit(name, $"{Manifest.MaxFileMegabytes} MB");
            return XmlFile.Parse(File.ReadAllBytes(path), name);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // An editor's lock goes away with no change to the file, so the next request tries again.
            stamps[path] = null;
            throw new MenuException("network", $"{name} could not be read. {error.Message}");
        }
    }

    private static (DateTime, long)? StampOf(string path)
    {
        var file = new FileInfo(path);
        try
        {
            if (file.LinkTarget is not null) file = (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
            return file.Exists ? (file.LastWriteTimeUtc, file.Length) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>Follows every symbolic link in a path.</summary>
    private static string RealPathOf(string path)
    {
        var entry = new FileInfo(Path.TrimEndingDirectorySeparator(path));
        if (entry.DirectoryName is null) return path;
        entry = new FileInfo(Path.Join(RealPathOf(entry.DirectoryName), entry.Name));
        return entry.LinkTarget is { } target ? RealPathOf(Path.GetFullPath(target, entry.DirectoryName!)) : entry.FullName;
    }

    private static MenuException Outside(string path) =>
        new("invalid-option", $"\"{path}\" is outside the content root. Move the file into the app.");
}
