using System.Text.Json.Serialization;

namespace AspMenus;

/// <summary>What happened in a menu. It comes from the browser, so check it as you would any other input.</summary>
public sealed class MenuEventArgs : EventArgs
{
    /// <summary>The very item that the menu was given. It has only a text and a value if the browser loaded it.</summary>
    [JsonIgnore]
    public MenuItem Item { get; internal set; } = new();

    /// <summary>The values from the top level down to the item, joined by <c>PathSeparator</c>.</summary>
    public string ValuePath { get; init; } = "";

    /// <summary>In <c>OnMenuChange</c>, the new state of a checkbox or radio item. Null when the selection changed.</summary>
    public bool? Checked { get; init; }

    /// <summary>In a pop-up, the <c>data-key</c> of the button or area that it opened for, or of the row around that.</summary>
    public string? Key { get; init; }

    [JsonInclude]
    internal int? ItemKey { get; init; }

    [JsonInclude]
    internal string? Text { get; init; }

    [JsonInclude]
    internal string? Value { get; init; }
}
