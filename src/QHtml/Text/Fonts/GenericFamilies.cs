namespace QHtml.Text.Fonts;

/// <summary>The names that stand for a kind of font, and the families that serve them on each platform.</summary>
internal static class GenericFamilies
{
    public const string SansSerif = "sans-serif";

    private const string Serif = "serif";
    private const string Monospace = "monospace";
    private const string SystemUi = "system-ui";

    public static bool Has(string family) => family.ToLowerInvariant() is SansSerif or Serif or Monospace or SystemUi;

    /// <summary>The families to ask the platform for, best first. A server or a container may lack the usual one.</summary>
    public static string[] Candidates(string generic, bool isWindows)
    {
        var name = generic.ToLowerInvariant();
        if (isWindows)
        {
            return [.. OnWindows(name), .. Free(name)];
        }

        if (OperatingSystem.IsMacOS() || OperatingSystem.IsIOS())
        {
            return [.. OnApple(name), .. Free(name)];
        }

        // Fontconfig and Android know the generic names themselves.
        return name == SystemUi ? [name, SansSerif] : [name, .. Free(name)];
    }

    private static string[] OnWindows(string generic) => generic switch
    {
        Serif => ["Times New Roman", "Georgia", "Cambria"],
        Monospace => ["Consolas", "Cascadia Mono", "Courier New", "Lucida Console"],
        _ => ["Segoe UI", "Tahoma", "Arial", "Verdana"],
    };

    private static string[] OnApple(string generic) => generic switch
    {
        Serif => ["Times New Roman", "Times", "Georgia"],
        Monospace => ["Menlo", "Monaco", "Courier New", "Courier"],
        SystemUi => [".AppleSystemUIFont", "Helvetica Neue", "Helvetica"],
        _ => ["Helvetica Neue", "Helvetica", "Arial"],
    };

    private static string[] Free(string generic) => generic switch
    {
        Serif => ["DejaVu Serif", "Liberation Serif", "Noto Serif"],
        Monospace => ["DejaVu Sans Mono", "Liberation Mono", "Noto Sans Mono"],
        _ => ["DejaVu Sans", "Liberation Sans", "Noto Sans"],
    };
}
