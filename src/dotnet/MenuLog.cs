using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace AspMenus;

/// <summary>The server's <c>menu-error</c>. Bad input never fails a request, and is logged once.</summary>
internal sealed partial class MenuLog(ILoggerFactory loggers)
{
    private const int MaxRemembered = 1000;

    private readonly ILogger logger = loggers.CreateLogger("AspMenu");
    private readonly ConcurrentDictionary<string, bool> logged = new();

    public void Report(string code, string message, Exception? cause = null)
    {
        if (logged.Count >= MaxRemembered) Forget();
        if (logged.TryAdd(message, true)) Write(logger, code, message, cause);
    }

    /// <summary>After a file has changed, a fault that is still there is news again.</summary>
    public void Forget() => logged.Clear();

    [LoggerMessage(Level = LogLevel.Warning, Message = "asp-menu ({Code}): {Message}")]
    private static partial void Write(ILogger logger, string code, string message, Exception? cause);
}

/// <summary>A fault that costs a whole file or list. Its code is one of <c>menu-error</c>'s.</summary>
internal sealed class MenuException(string code, string message) : Exception(message)
{
    public string Code => code;

    public static MenuException PastLimit(string subject, string limit, string cure = "Make the menu smaller") =>
        new("limit", $"{subject} is past the limit of {limit}. {cure}.");

    public static MenuException TooManyItems(string subject) =>
        PastLimit(subject, FormattableString.Invariant($"{Manifest.MaxItems:N0} items"));

    public static MenuException TooManyLevels(string subject) =>
        PastLimit(subject, $"{Manifest.MaxLevels} levels", "Flatten it, or remove the cycle if an item contains itself");
}
