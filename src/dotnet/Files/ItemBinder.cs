namespace AspMenus;

/// <summary>Makes one request's items from the nodes of a file.</summary>
/// <typeparam name="TNode">A sitemap node, or an XML element.</typeparam>
internal abstract class ItemBinder<TNode>(MenuFile file, MenuSource source, MenuRequest request)
{
    private static readonly string[] TextMembers =
        ["text", "value", "navigate-url", "target", "tool-tip", "image-url", "pop-out-image-url", "separator-image-url"];

    private int count;

    protected MenuFile File => file;

    protected AttributeValues Options => source.Options;

    protected MenuRequest Request => request;

    public List<MenuItem> Bind() => Bind(TopLevel(), 0);

    protected abstract IEnumerable<TNode> TopLevel();

    protected abstract IEnumerable<TNode> ChildrenOf(TNode node);

    protected abstract MenuItem ItemOf(TNode node, int depth);

    /// <summary>What bindings and listeners can read of a node, by names in any case.</summary>
    protected abstract Dictionary<string, string> FieldsOf(TNode node);

    /// <summary>As in Web Forms, a tie goes to the first binding, but among catch-alls to the last.</summary>
    protected MenuBinding? FindBinding(string type, int depth)
    {
        if (source.Bindings.Count == 0) return null;
        IEnumerable<MenuBinding> Matching(string member, int level) => source.Bindings.Where(binding =>
            (binding.Depth ?? -1) == level && member.Equals(binding.DataMember?.Trim() ?? "", StringComparison.OrdinalIgnoreCase));
        return Matching(type, depth).Concat(Matching(type, -1)).Concat(Matching("", depth)).FirstOrDefault() ?? Matching("", -1).LastOrDefault();
    }

    /// <summary>Fills each member from its field, else from its literal. The name is the text of last resort.</summary>
    protected MenuItem ApplyBinding(MenuBinding binding, Func<string, string?> readField, string name)
    {
        string? Field(string member) =>
            binding.Values.GetString($"{member}-field") is { } field && readField(field.Trim())?.Trim() is { Length: > 0 } value ? value : null;
        bool? Flag(string member) => bool.TryParse(Field(member), out var isOn) ? isOn : binding.Values.GetBoolean(member);

        var item = new MenuItem { Selectable = Flag("selectable"), Disabled = !(Flag("enabled") ?? !binding.Disabled) };
        foreach (var member in TextMembers) item.Values.Set(member, Field(member) ?? binding.Values.GetString(member));
        if (Field("text") is { } text) item.Text = TextFormat.Apply(binding.FormatString, text, request.Log);
        if (string.IsNullOrEmpty(item.Text)) item.Text = string.IsNullOrEmpty(item.Value) ? name : item.Value;
        return item;
    }

    private List<MenuItem> Bind(IEnumerable<TNode> nodes, int depth)
    {
        var items = new List<MenuItem>();
        foreach (var node in nodes)
        {
            // An xpath that selects nested elements gives more items than the file has elements.
            if (++count > Manifest.MaxItems) throw MenuException.TooManyItems(file.Name);
            if (depth >= Manifest.MaxLevels) throw MenuException.TooManyLevels(file.Name);
            var item = ItemOf(node, depth);
            if (source.OnItemDataBound is { } listener)
            {
                var bound = new MenuItemDataBoundEventArgs(item, FieldsOf(node));
                listener(bound);
                if (bound.Cancel) continue;
            }
            var children = Bind(ChildrenOf(node), depth + 1);
            item.Children = item.Children.Count == 0 ? children : [.. item.Children, .. children];
            items.Add(item);
        }
        return items;
    }
}
