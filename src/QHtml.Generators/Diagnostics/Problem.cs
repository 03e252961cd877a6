using System.Collections.Immutable;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using QHtml.Generators.Input;
using QHtml.Language.Diagnostics;
using QHtml.Language.Links;

namespace QHtml.Generators.Diagnostics;

/// <summary>A diagnostic as the pipeline can keep and compare it. Its file is null where it is in the markup itself.</summary>
internal sealed record Problem(DiagnosticDescriptor Rule, string Message, SourceSpan Span, Fix? Fix = null, LinkedFile? File = null)
{
    public static Problem Of(MarkupDiagnostic found) => new(Descriptors.Of(found.Rule), found.Message, found.Span, found.Fix, found.File);

    public Diagnostic In(MarkupText text)
    {
        var location = Location.Create(text.Path, new TextSpan(Span.Start, Span.Length), text.Locate(Span));
        return Diagnostic.Create(Rule, location, PropertiesOf(Fix), Message);
    }

    private static ImmutableDictionary<string, string?>? PropertiesOf(Fix? fix) => fix is null ? null : new Dictionary<string, string?>
    {
        ["FixTitle"] = fix.Title,
        ["FixStart"] = fix.Span.Start.ToString(CultureInfo.InvariantCulture),
        ["FixLength"] = fix.Span.Length.ToString(CultureInfo.InvariantCulture),
        ["FixText"] = fix.NewText,
    }.ToImmutableDictionary();
}
