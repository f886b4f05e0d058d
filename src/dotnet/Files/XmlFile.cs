using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace AspMenus;

/// <summary>Parses XML as people save it, by the same rules as the element's own reader.</summary>
internal static partial class XmlFile
{
    /// <summary>The <c>siteMap</c> and an untitled root are no items. Binding applies the exact limits.</summary>
    private const int Wrappers = 2;

    private static readonly XmlReaderSettings Settings = new() { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null };

    public static XElement Parse(byte[] bytes, string name)
    {
        var text = Decode(bytes, name).TrimStart('\ufeff');
        if (!text.AsSpan().TrimStart().StartsWith("<"))
        {
            var fault = string.IsNullOrWhiteSpace(text) ? "is empty" : "does not start with a tag";
            throw new MenuException("not-menu-data", $"{name} {fault}. Use a sitemap or other XML.");
        }

        // The declaration has done its job, and the parser refuses one that follows a blank line.
        text = Declaration().Replace(text, start => new string('\n', start.ValueSpan.Count('\n')));
        try
        {
            CheckLimits(text, name);
            using var reader = XmlReader.Create(new StringReader(text), Settings);
            return XDocument.Load(reader).Root!;
        }
        catch (XmlException error) when (error.LineNumber == 0 && text.Contains("<!DOCTYPE", StringComparison.Ordinal))
        {
            throw new MenuException("malformed", $"{name} has a DOCTYPE, whose entities can expand without limit or read other files. Remove it.");
        }
        catch (XmlException error)
        {
            throw new MenuException("malformed", $"{name} is not valid XML. Fix line {Math.Max(error.LineNumber, 1)}: {error.Message}");
        }
    }

    private static void CheckLimits(string text, string name)
    {
        using var reader = XmlReader.Create(new StringReader(text), Settings);
        for (var count = 0; reader.Read();)
        {
            if (reader.NodeType != XmlNodeType.Element) continue;
            if (++count > Manifest.MaxItems + Wrappers) throw MenuException.TooManyItems(name);
            if (reader.Depth >= Manifest.MaxLevels + Wrappers) throw MenuException.TooManyLevels(name);
        }
    }

    private static string Decode(byte[] bytes, string name)
    {
        var label = bytes switch
        {
            [0xef, 0xbb, 0xbf, ..] => "utf-8",
            [0xff, ..] or [_, 0, ..] => "utf-16le",
            [0xfe or 0, ..] => "utf-16be",
            _ => DeclaredEncoding().Match(Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, 1024))) is { Success: true } declared
                ? declared.Groups[1].Value
                : "utf-8",
        };

        // A one-byte code page takes any bytes, and would garble a file that was resaved as UTF-8.
        var encoding = FindEncoding(label);
        var utf8 = FindEncoding("utf-8");
        Encoding?[] candidates = encoding?.IsSingleByte == true ? [utf8, encoding] : [encoding, utf8];
        var line = 0;
        foreach (var candidate in candidates.OfType<Encoding>())
        {
            try
            {
                return candidate.GetString(bytes);
            }
            catch (DecoderFallbackException error)
            {
                if (candidate == encoding) line = bytes.AsSpan(0, Math.Clamp(error.Index, 0, bytes.Length)).Count((byte)'\n') + 1;
            }
        }

        var fault = encoding is null ? $"names the unknown encoding \"{label}\"" : $"has bytes that are not valid {label} on line {line}";
        throw new MenuException("encoding", $"{name} {fault}. Save it as UTF-8, or declare its encoding.");
    }

    private static Encoding? FindEncoding(string label)
    {
        // Browsers read these labels as the wider encodings that editors really use under them.
        var name = label.ToLowerInvariant() switch
        {
            "iso-8859-1" or "iso8859-1" or "latin1" or "ascii" or "us-ascii" => "windows-1252",
            "iso-8859-9" => "windows-1254",
            "gb2312" or "gbk" => "gb18030",
            ['c', 'p', '1', '2', '5', var digit] => $"windows-125{digit}",
            var other => other,
        };
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
                ?? Encoding.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    [GeneratedRegex(@"^\s*<\?xml\s[^>]*>", RegexOptions.IgnoreCase)]
    private static partial Regex Declaration();

    // StringWriter declares UTF-16 in text that is then saved as UTF-8.
    [GeneratedRegex("""^\s*<\?xml[^>]*encoding\s*=\s*["']\s*(?!utf-?16|unicode\b)([\w-]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex DeclaredEncoding();
}
