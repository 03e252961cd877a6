using QHtml.Language.Pictures;

namespace QHtml.Resources.Files;

/// <summary>Judges a file name by its spelling, the same way on every platform, before the disk is touched.</summary>
internal static class PathRules
{
    private const int LengthLimit = 4096;

    private static readonly HashSet<string> Devices = new(StringComparer.OrdinalIgnoreCase) { "CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$" };

    /// <summary>Why a name, spelt with forward slashes, may not be read; or null.</summary>
    public static string? Refusal(string name, bool trusted)
    {
        if (DataAddress.Is(name))
        {
            return "a data: address cannot hold a resource file or a style sheet";
        }

        if (name.Length > LengthLimit || name.Contains('\0'))
        {
            return "it is not a valid file name";
        }

        if (IsUrl(name))
        {
            return "it is a URL, and nothing is fetched from a network";
        }

        if (IsNetworkOrDevicePath(name))
        {
            return "it is a UNC path, and nothing is fetched from a network";
        }

        var parts = name.Split('/');
        if ((!trusted || OperatingSystem.IsWindows()) && parts.Any(IsDevice))
        {
            return "it names a device";
        }

        if (trusted)
        {
            return null;
        }

        if (name[0] == '/' || name.Contains(':'))
        {
            return "markup met at run time may not use an absolute path, a drive or a stream. Add its folder to SearchPaths and give a relative name";
        }

        // Windows drops the dots and spaces that end a name, so ".. " is the parent too.
        return parts.Any(part => part.StartsWith("..", StringComparison.Ordinal) && part.AsSpan().TrimEnd(". ").IsEmpty)
            ? "markup met at run time may not use '..'. Add its folder to SearchPaths and name it from there"
            : null;
    }

    public static bool IsNetworkOrDevicePath(string path) => path is ['/' or '\\', '/' or '\\', ..] or ['/' or '\\', '?', '?', '/' or '\\', ..];

    private static bool IsUrl(string name)
    {
        // One letter before the colon is a drive.
        var colon = name.IndexOf(':');
        return colon > 1 && Uri.CheckSchemeName(name[..colon]);
    }

    private static bool IsDevice(string part)
    {
        var stem = part.Split('.')[0].TrimEnd(' ');
        return Devices.Contains(stem) || (stem.Length == 4 && char.IsNumber(stem[3])
            && (stem.StartsWith("COM", StringComparison.OrdinalIgnoreCase) || stem.StartsWith("LPT", StringComparison.OrdinalIgnoreCase)));
    }
}
