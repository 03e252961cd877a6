namespace QHtml.Text.Fonts;

/// <summary>A font file with the family and style that an <c>@font-face</c> rule gives it, whatever the file calls itself.</summary>
internal sealed class DeclaredFace
{
    private readonly FontFace _face;
    private readonly int _lightest;
    private readonly int _boldest;
    private readonly bool? _isItalic;

    /// <param name="family">The name that styles use.</param>
    /// <param name="bytes">The font file, which is copied.</param>
    /// <param name="source">How an error starts, such as "The file 'a.ttf'".</param>
    /// <param name="lightest">The declared weight, or the start of its range; or 0 for the font's own.</param>
    /// <param name="boldest">The end of the range; or 0 for a single weight.</param>
    /// <param name="isItalic">The declared style, or null for the font's own.</param>
    /// <exception cref="InvalidDataException">The bytes are no TrueType or OpenType font.</exception>
    public DeclaredFace(string family, ReadOnlySpan<byte> bytes, string source, int lightest = 0, int boldest = 0, bool? isItalic = null)
    {
        NativeLibraries.Require();
        Family = family;
        _face = FontFiles.Load(bytes, source)[0];
        _lightest = boldest > 0 ? Math.Min(lightest, boldest) : lightest;
        _boldest = Math.Max(lightest, boldest);
        _isItalic = isItalic;
    }

    public string Family { get; }

    /// <summary>The nearest that the face claims to come to a style.</summary>
    public FaceStyle StyleNearest(FaceStyle wanted)
    {
        var own = _face.StyleNearest(wanted);
        var weight = _lightest > 0 ? Math.Clamp(wanted.AxisWeight, _lightest, _boldest) : own.Weight;
        return new FaceStyle(weight, _isItalic ?? own.Italic);
    }

    public FontFace At(FaceStyle wanted)
    {
        var claimed = StyleNearest(wanted);
        return _face.At(claimed).Claiming(claimed);
    }
}

/// <summary>The faces that a view's style sheets declare. Requests are cached by this object, so make one and keep it.</summary>
internal sealed class DeclaredFonts(DeclaredFace[] faces)
{
    public FontFace? Match(string family, FaceStyle style)
    {
        DeclaredFace? best = null;
        var least = int.MaxValue;
        foreach (var face in faces)
        {
            if (!FamilyNames.AreSame(face.Family, family))
            {
                continue;
            }

            // Of two rules alike, the later wins.
            var distance = style.DistanceTo(face.StyleNearest(style));
            if (distance <= least)
            {
                best = face;
                least = distance;
            }
        }

        return best?.At(style);
    }
}
