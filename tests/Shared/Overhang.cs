namespace QHtml.Testing;

/// <summary>Views whose ink passes their edges.</summary>
internal static class Overhang
{
    /// <summary>Two italic words, which lean past the right edge.</summary>
    public static QHtmlDocument Italics()
    {
        // With no italic to choose, the upright box font is slanted.
        var upright = FontLibrary.FromFiles(Repository.Asset("conformance/fonts/QHtmlBox-Regular.ttf"));
        var view = Pixels.Parse("<font size=30><i>gH gH</i></font>", Pixels.BoxOptions with { Fonts = upright });
        Assert.True(view.InkBounds.Right > view.Size.Width + 1, $"{view.InkBounds} is inside {view.Size}.");
        return view;
    }

    /// <summary>A box whose shadow passes the left and the top, and whose text's shadow passes the right and the bottom.</summary>
    public static QHtmlDocument Shadows()
    {
        var view = Pixels.Parse("<div style='background: lime; box-shadow: -8px -6px blue; text-shadow: 14px 10px red'>Hg</div>");
        var ink = view.InkBounds;
        var passes = ink.Left < 0 && ink.Top < 0 && ink.Right > view.Size.Width && ink.Bottom > view.Size.Height;
        Assert.True(passes, $"{ink} does not pass each edge of {view.Size}.");
        return view;
    }
}
