using System.Globalization;
using System.Text.Json;

namespace AspMenus;

/// <summary>
/// Options or item fields as the element's attributes spell them. The typed properties are views of
/// these, so a Tag Helper and a component hand the same thing to the renderer.
/// </summary>
internal sealed class AttributeValues : Dictionary<string, string>
{
    public AttributeValues()
    {
    }

    public AttributeValues(AttributeValues original) : base(original)
    {
    }

    /// <summary>As in HTML, these two are true whatever their attribute says.</summary>
    public static bool IsTrueIfPresent(string name) => name is "disabled" or "hidden";

    public string? GetString(string name) => TryGetValue(name, out var text) ? text : null;

    public bool? GetBoolean(string name) =>
        GetString(name)?.Trim() is { } text
            ? IsTrueIfPresent(name) || !(text == "0" || text.Equals("false", StringComparison.OrdinalIgnoreCase))
            : null;

    public int? GetInteger(string name) =>
        int.TryParse(GetString(name), CultureInfo.InvariantCulture, out var number) ? number : null;

    public double? GetDouble(string name) =>
        double.TryParse(GetString(name), CultureInfo.InvariantCulture, out var number) ? number : null;

    public T? GetKeyword<T>(string name) where T : struct, Enum =>
        Enum.TryParse<T>(GetString(name)?.Replace("-", ""), ignoreCase: true, out var keyword) ? keyword : null;

    /// <summary>Names that commas or semicolons divide.</summary>
    public string[]? GetNames(string name) =>
        GetString(name)?.Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    public void Set(string name, object? value)
    {
        var text = value switch
        {
            // A visitor with no role must not get the menu of a page that names no roles.
            null => name == "user-roles" ? "" : null,
            bool isOn => isOn ? "true" : IsTrueIfPresent(name) ? null : "false",
            Enum keyword => JsonNamingPolicy.KebabCaseLower.ConvertName(keyword.ToString()),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };
        if (text is null) Remove(name);
        else this[name] = text;
    }
}
