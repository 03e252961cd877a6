namespace QHtml.Windows.Tests;

/// <summary>Windows finds fonts otherwise than fontconfig does.</summary>
public class FontTests
{
    [Theory]
    [InlineData("{0}")]
    [InlineData("<b><i>{0}</i></b>")]
    public void A_face_that_is_filed_under_a_shorter_family_is_found(string style)
    {
        var family = Array.Find(["Liberation Sans", "Arial"], HasNarrowFace);
        Assert.SkipWhen(family is null, "Needs Liberation Sans Narrow or Arial Narrow.");
        var text = style.Replace("{0}", "The width of these words");

        var share = WidthOf(family + " Narrow", text) / (float)WidthOf(family, text);

        Assert.InRange(share, 0.78f, 0.86f);
    }

    [Fact]
    public void A_face_that_its_family_lacks_is_reported()
    {
        using var view = QHtmlDocument.Parse("<font face='Arial Unheard Of'>a</font>");
        Assert.Contains("Arial Unheard Of", Assert.Single(view.Diagnostics).Message);
    }

    // Under Wine there is no Consolas.
    [Fact]
    public void Monospace_has_one_width() =>
        Assert.Equal(WidthOf("monospace", "MMMMMMMMMM"), WidthOf("monospace", "iiiiiiiiii"));

    private static bool HasNarrowFace(string family)
    {
        using var styles = SKFontManager.Default.GetFontStyles(family);
        return styles.Any(style => style.Width < (int)SKFontStyleWidth.Normal);
    }

    private static int WidthOf(string face, string text)
    {
        using var view = QHtmlDocument.Parse($"<font face='{face}' size=20>{text}</font>");
        Assert.Empty(view.Diagnostics);
        return view.Size.Width;
    }
}
