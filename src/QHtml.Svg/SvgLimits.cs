using QHtml.Resources;

namespace QHtml.Svg;

/// <summary>How much SVG is accepted. Past a limit comes a refusal that names it.</summary>
internal static class SvgLimits
{
    /// <summary>Of the text, after any gzip.</summary>
    public const int Bytes = 16 << 20;

    /// <summary>Each time that a reference brings one in counts again.</summary>
    public const int Elements = 100_000;

    public const int Depth = 128;

    /// <summary>Of SVG pictures inside one another.</summary>
    public const int PictureDepth = 3;

    public const int CssDepth = 32;

    public static ContentException Past(FormattableString what) => new(ProblemKind.TooLarge, FormattableString.Invariant(what));

    public static ContentException TooManyElements() => Past($"draws more than the limit of {Elements:N0} elements");

    public static ContentException TooDeep() => Past($"nests elements or references deeper than the limit of {Depth}");
}
