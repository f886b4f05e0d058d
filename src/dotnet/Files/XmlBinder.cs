using System.Xml.Linq;
using System.Xml.XPath;

namespace AspMenus;

/// <summary>Makes an item of each element of any XML file.</summary>
internal sealed class XmlBinder(MenuFile file, MenuSource source, MenuRequest request) : ItemBinder<XElement>(file, source, request)
{
    private static readonly MenuBinding NoBinding = new();

    protected override IEnumerable<XElement> TopLevel()
    {
        if (Options.GetString("xpath") is not { Length: > 0 } xpath) return [File.Root];
        try
        {
            var elements = File.Root.Document!.CreateNavigator()
                .Select(xpath, File.Root.CreateNavigator()).Cast<XPathNavigator>()
                .Select(node => node.UnderlyingObject).OfType<XElement>().ToList();
            var cure = File.Root.Name.Namespace == XNamespace.None ? "Check its case" : "Under xmlns, write *[local-name()=\"x\"]";
            if (elements.Count == 0) Request.Log.Report("empty", $"xpath \"{xpath}\" selects no element in {File.Name}. {cure}.");
            return elements;
        }
        catch (XPathException)
        {
            Request.Log.Report("invalid-option", $"xpath cannot be \"{xpath}\". Use a path such as /menu/item.");
            return [File.Root];
        }
    }

    protected override IEnumerable<XElement> ChildrenOf(XElement node) => node.Elements();

    protected override MenuItem ItemOf(XElement node, int depth)
    {
        var name = XmlNames.Of(node);
        var fields = FieldsOf(node);
        string? Read(string field) => field.ToLowerInvariant() is "#innertext" or "#value" ? node.Value : fields.GetValueOrDefault(field);
        return ApplyBinding(FindBinding(name, depth) ?? NoBinding, Read, name);
    }

    protected override Dictionary<string, string> FieldsOf(XElement node)
    {
        var fields = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase) { ["#Name"] = XmlNames.Of(node) };
        foreach (var attribute in node.Attributes()) fields.TryAdd(XmlNames.Of(attribute), attribute.Value);
        return fields;
    }
}
