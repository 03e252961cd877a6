namespace QHtml.Text.Fonts;

/// <summary>Faces to choose among by family and style, such as those that a library was made from.</summary>
internal sealed class FaceSet(FontFace[] faces)
{
    /// <summary>The face of the first family that is nearest the style, or null where there are no faces.</summary>
    public FontFace? Default(FaceStyle style) => faces.Length == 0 ? null : Match(faces[0].Typeface.FamilyName, style);

    public FontFace? Match(string family, FaceStyle style)
    {
        FontFace? best = null;
        foreach (var face in faces)
        {
            if (face.IsNamed(family) && (best is null || Distance(face, style) < Distance(best, style)))
            {
                best = face;
            }
        }

        return best?.At(style);
    }

    /// <summary>Adds each family's face nearest the style, and then all the rest, which may have other characters.</summary>
    public void AddFallbacks(List<FontFace> fallbacks, FaceStyle style)
    {
        foreach (var face in faces)
        {
            fallbacks.Add(Match(face.Typeface.FamilyName, style) ?? face);
        }

        foreach (var face in faces)
        {
            fallbacks.Add(face.At(style));
        }
    }

    private static int Distance(FontFace face, FaceStyle style) =>
        (Math.Abs(face.Typeface.FontWidth - FaceStyle.NormalWidth) * 10_000) + style.DistanceTo(face.StyleNearest(style));
}
