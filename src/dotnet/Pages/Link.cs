namespace AspMenus;

/// <summary>How close a link is to a page, from the weakest.</summary>
internal enum PageMatch
{
    None,
    Section,
    OtherQuery,
    NoQuery,
    SameQuery,
    Exact,
}

/// <summary>Where a URL leads.</summary>
/// <param name="Href">What the page gets. Empty for no link.</param>
/// <param name="Path">Its path below the path base, in a form to compare. Null outside this app.</param>
/// <param name="Query">With its question mark.</param>
/// <param name="Page">The page, if this app has it.</param>
internal sealed record Link(string Href, string? Path = null, string Query = "", Page? Page = null)
{
    public static readonly Link None = new("");

    /// <summary>Ranks a link against this page.</summary>
    public PageMatch Match(Link link)
    {
        if (Path is null || link.Path is null) return PageMatch.None;
        if (Path != link.Path)
        {
            var isUnder = link.Path != "" && Path.Length > link.Path.Length && Path[link.Path.Length] == '/' && Path.StartsWith(link.Path, StringComparison.Ordinal);
            return isUnder ? PageMatch.Section : PageMatch.None;
        }
        if (Href == link.Href) return PageMatch.Exact;
        if (Query.Equals(link.Query, StringComparison.OrdinalIgnoreCase)) return PageMatch.SameQuery;
        return link.Query == "" ? PageMatch.NoQuery : PageMatch.OtherQuery;
    }

    /// <summary>The nodes from the top down to the first that matches this page best, or none.</summary>
    public List<T> FindIn<T>(IEnumerable<T> top, Func<T, IEnumerable<T>> childrenOf, Func<T, Link> linkOf, PageMatch weakest)
    {
        List<T> path = [], best = [];
        var bestRank = (PageMatch.None, 0);
        void Visit(IEnumerable<T> nodes)
        {
            foreach (var node in nodes)
            {
                path.Add(node);
                var link = linkOf(node);
                // Of two sections, the longer is the closer.
                var rank = (Match: Match(link), link.Path?.Length ?? 0);
                if (rank.Match >= weakest && rank.CompareTo(bestRank) > 0) (bestRank, best) = (rank, [.. path]);
                Visit(childrenOf(node));
                path.RemoveAt(path.Count - 1);
            }
        }
        Visit(top);
        return best;
    }
}
