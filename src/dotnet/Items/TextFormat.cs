using System.Globalization;

namespace AspMenus;

internal static class TextFormat
{
    /// <summary>Fills a format string, in which <c>{0}</c> is the text.</summary>
    public static string Apply(string? pattern, string text, MenuLog log)
    {
        try
        {
            return string.IsNullOrEmpty(pattern) ? text : string.Format(CultureInfo.InvariantCulture, pattern, text);
        }
        catch (FormatException)
        {
            log.Report("invalid-option", $"A format string cannot be \"{pattern}\". Use {{0}} for the text, and {{{{ or }}}} for a brace.");
            return text;
        }
    }
}
