using System.Text.RegularExpressions;
using QHtml.Language.Pictures;

namespace QHtml.Svg.Reading;

/// <summary>Takes other files out of an SVG's style sheets and attributes, and bounds what reading them takes.</summary>
internal sealed partial class CssScreen(Omissions omissions)
{
    private const double VariableCopyLimit = 4096;

    private double _variableCopies = 1;

    public string Sheet(string css) => Value(Import().Replace(css, import =>
    {
        omissions.AddOutside(import.Groups["address"].Value);
        return "";
    }));

    public string Value(string css)
    {
        if (css.AsSpan().IndexOfAny('(', '{', '[') < 0)
        {
            return css;
        }

        CheckDepth(css);
        CountVariables(css);
        return Url().Replace(css, url =>
        {
            var address = url.Groups["address"].Value.Trim();
            if (address.Length == 0 || address.StartsWith('#') || DataAddress.Is(address))
            {
                return url.Value;
            }

            omissions.AddOutside(address);
            return "url(#)";
        });
    }

    // The library's CSS parser recurses into brackets.
    private static void CheckDepth(string css)
    {
        var depth = 0;
        foreach (var character in css)
        {
            depth = character is '(' or '{' or '[' ? depth + 1 : character is ')' or '}' or ']' ? Math.Max(0, depth - 1) : depth;
            if (depth > SvgLimits.CssDepth)
            {
                throw SvgLimits.Past($"nests brackets in its CSS deeper than the limit of {SvgLimits.CssDepth}");
            }
        }
    }

    /// <summary>Variables that each use several others grow as entities do.</summary>
    private void CountVariables(string css)
    {
        foreach (Match variable in Variable().Matches(css))
        {
            _variableCopies *= Math.Max(1, VariableUse().Count(variable.ValueSpan));
        }

        if (_variableCopies > VariableCopyLimit)
        {
            throw SvgLimits.Past($"has CSS variables that could copy one another more than the limit of {VariableCopyLimit:N0} times");
        }
    }

    [GeneratedRegex("""url\((?>\s*)(?:"(?<address>[^"]*)"|'(?<address>[^']*)'|(?<address>(?>[^()"']*)))\s*\)""", RegexOptions.IgnoreCase)]
    private static partial Regex Url();

    [GeneratedRegex(
        """@import\s*(?:url\(\s*)?(?:"(?<address>[^"]*)"|'(?<address>[^']*)'|(?<address>[^)\s]*))[^;]*;?""",
        RegexOptions.IgnoreCase)]
    private static partial Regex Import();

    [GeneratedRegex(@"(?<![\w-])--[\w-]+\s*:[^;}]*")]
    private static partial Regex Variable();

    [GeneratedRegex(@"var\(", RegexOptions.IgnoreCase)]
    private static partial Regex VariableUse();
}
