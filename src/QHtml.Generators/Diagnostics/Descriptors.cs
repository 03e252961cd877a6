using Microsoft.CodeAnalysis;
using QHtml.Language.Diagnostics;
using static QHtml.Generators.ToolingContract;

namespace QHtml.Generators.Diagnostics;

/// <summary>The generator's rules. Each takes its whole message as one argument, so that braces in it stay text.</summary>
internal static class Descriptors
{
    public static readonly DiagnosticDescriptor Crash =
        new("QH2001", "The generator failed on a file", "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor Unreadable =
        new("QH2002", "A markup file cannot be read", "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor CodePage =
        new("QH2003", "Markup is read in a legacy code page", "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NameClash =
        new("QH2004", "A view's name is taken", "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor BadMetadata =
        new("QH2005", "An item's metadata is not valid", "{0}", Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor MissingFile =
        new("QH2006", "A file to embed is missing", "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NoPicture =
        new("QH1050", "A file is no picture that can be read", "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NeedsSvgPackage =
        new("QH1051", "SVG needs the package QHtml.Svg", "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor MisplacedClass =
        new(MisplacedClassId, "A view's other half is in another namespace", "{0}", Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static DiagnosticDescriptor Of(Rule rule)
    {
        var severity = rule.Severity switch
        {
            Severity.Error => DiagnosticSeverity.Error,
            Severity.Warning => DiagnosticSeverity.Warning,
            _ => DiagnosticSeverity.Info,
        };

#pragma warning disable RS1017, RS2000 // The ids come from the language's table, which a test compares with the release notes.
        return new(rule.Id, rule.Title, "{0}", Category, severity, isEnabledByDefault: true);
#pragma warning restore RS1017, RS2000
    }
}
