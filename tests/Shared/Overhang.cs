namespace QHtml.Testing;

/// <summary>Two italic words, whose ink passes the view's right edge.</summary>
internal static class Overhang
{
    public static QHtmlDocument Parse()
    {
        // With no italic to choose, the upright box font is slanted.
        var upright = FontLibrary.FromFiles(Repository.Asset("conformance/fonts/QHtmlBox-Regular.ttf"));
        var view = Pixels.Parse("<font size=30><i>gH gH</i></font>", Pixels.BoxOptions with { Fonts = upright });
        Assert.True(view.InkBounds.Right > view.Size.Width + 1, $"{view.InkBounds} is inside {view.Size}.");
        return view;
    }
}
