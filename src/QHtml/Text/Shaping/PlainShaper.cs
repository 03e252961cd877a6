using QHtml.Text.Fonts;

namespace QHtml.Text.Shaping;

/// <summary>The short way for left-to-right Latin text that the main face has whole: no search for scripts or fallbacks.</summary>
internal static class PlainShaper
{
    /// <summary>Returns false where the text needs the <see cref="Itemizer"/>. The output is then to be started afresh.</summary>
    public static bool TryShape(ShapedText output, SizedFace face, LanguageHint? language)
    {
        var text = output.Text;
        var mayBeNumber = language is null && NumberTable.MayAccept(text) && face.PredictsNumbers;
        if (mayBeNumber)
        {
            if (face.Face.Numbers.TryPredict(text, face.Scale, output.AddGlyphs(face, text.Length), out var units))
            {
                output.AddWidth(units * face.Scale);
                return true;
            }

            output.BeginShaping(face);
        }

        return IsPlain(text) && TryHarfBuzz(output, face, language, mayBeNumber && NumberTable.Accepts(text));
    }

    /// <summary>Whether all is Latin letters, or signs that belong to no script and are not emoji, marks or controls.</summary>
    public static bool IsPlain(ReadOnlySpan<char> text)
    {
        foreach (var c in text)
        {
            if (c is not ((>= ' ' and <= '~') or (>= '\u00A0' and <= '\u02E9') or (>= '\u1E00' and <= '\u1EFF')
                or (>= '\u2000' and <= '\u200A') or (>= '\u2010' and <= '\u2027') or (>= '\u202F' and <= '\u205F')
                or (>= '\u20A0' and <= '\u20C0') or '\u2122' or '\u2212'))
            {
                return false;
            }
        }

        return true;
    }

    private static bool TryHarfBuzz(ShapedText output, SizedFace face, LanguageHint? language, bool isNumber)
    {
        var text = output.Text;
        var shaper = RunShaper.Current;
        var run = new ScriptRun { End = text.Length, Face = face, Script = RunShaper.LatinScript, Language = language };
        if (!shaper.Shape(output, text, 0, run))
        {
            return false;
        }

        if (isNumber)
        {
            shaper.Teach(face.Face.Numbers, text);
        }

        return true;
    }
}
