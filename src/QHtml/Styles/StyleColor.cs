namespace QHtml.Styles;

internal enum ColorSource : byte
{
    /// <summary>The markup or a hole gave the colour.</summary>
    Given,

    /// <summary>A system colour of the theme.</summary>
    Theme,

    /// <summary>Nothing gave the text a colour, so it is whatever can be read on the fills behind it.</summary>
    Automatic,
}

/// <summary>A colour. The default is transparent.</summary>
/// <param name="Argb">0xAARRGGBB. For an automatic colour it is the theme's WINDOWTEXT.</param>
/// <param name="Source">Where it comes from.</param>
/// <param name="FollowsText">Whether it is worked out again in a descendant whose text has another colour.</param>
internal readonly record struct StyleColor(uint Argb, ColorSource Source = ColorSource.Given, bool FollowsText = false)
{
    public bool IsTransparent => Argb >> 24 == 0;

    /// <summary>The colour to paint, where <paramref name="ink"/> is that of text which names none.</summary>
    public uint Or(uint ink) => Source == ColorSource.Automatic ? ink : Argb;
}

/// <summary>A shadow of a box or of text, in pixels. The blur is CSS's radius, which is twice the standard deviation.</summary>
internal readonly record struct Shadow(float X, float Y, float Blur, float Spread, StyleColor Color, bool IsInset);
