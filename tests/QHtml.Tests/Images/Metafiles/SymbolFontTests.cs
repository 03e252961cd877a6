using QHtml.Images.Metafiles.Emf;
using QHtml.Images.Metafiles.Gdi;
using QHtml.Tests.Images.Samples;
using QHtml.Text;

namespace QHtml.Tests.Images.Metafiles;

/// <summary>Text in fonts that Windows has, and this machine has not.</summary>
public sealed class SymbolFontTests
{
    [Theory]
    [InlineData("Symbol", "ap\u00b3\uf0e5\u00f2?", "απ≥∑∫?")]
    [InlineData("MT Extra", "&hl\u00a1", "˙ℏℓℝ")]
    [InlineData("Wingdings", "J\u00fc\uf0a7", "☺✓▪")]
    [InlineData("Wingdings 2", "P", "🗸")]
    [InlineData("Wingdings 3", "p", "▲")]
    [InlineData("Webdings", "a", "✔")]
    public void A_code_has_its_sign(string face, string codes, string signs)
    {
        var table = SymbolFonts.TableOf(LogFont.Default with { Face = face });

        Assert.Equal(signs, string.Concat(codes.Select(code => SymbolFonts.SignOf(code, table))));
    }

    [Theory]
    [InlineData("MT Extra", "&", "\u02d9")]
    [InlineData("Symbol", "p", "π")]
    [InlineData("Wingdings", "\u009f", "•")]
    public void A_sign_is_drawn_in_place_of_its_code(string face, string code, string sign)
    {
        Assert.SkipWhen(IsInstalled(face), $"Needs a machine without {face}.");
        var drawn = new Wmf().Add(QHtml.Images.Metafiles.Wmf.WmfRecord.SetBkMode, 1).Font(-60, face).Text(10, 10, code).Render();

        Assert.False(drawn.Ink.IsEmpty);
        Assert.Equal(Written(face, sign).Render().Pixels, drawn.Pixels);
    }

    [Fact]
    public void A_sign_that_Unicode_lacks_is_reported_and_the_rest_is_drawn()
    {
        Assert.SkipWhen(IsInstalled("MT Extra"), "Needs a machine without MT Extra.");
        var picture = Written("MT Extra", "1&").Decode();

        Assert.EndsWith("signs that need the font 'MT Extra'", picture.Omissions, StringComparison.Ordinal);
        Assert.False(picture.Render().Ink.IsEmpty);
    }

    [Theory]
    [InlineData("Times New Roman", "Liberation Serif")]
    [InlineData("Arial", "Liberation Sans")]
    [InlineData("Courier New", "Liberation Mono")]
    public void A_missing_face_is_drawn_in_its_look_alike(string face, string lookAlike)
    {
        Assert.SkipWhen(IsInstalled(face) || !IsInstalled(lookAlike), $"Needs {lookAlike} and no {face}.");

        Assert.Equal(Written(lookAlike, "Tk").Render().Pixels, Written(face, "Tk").Render().Pixels);
        Assert.NotNull(new Emf().Font(20, face).Text(0, 0, "$%", options: 0x10).File().Decode().Omissions);
    }

    private static byte[] Written(string face, string text) =>
        new Emf().Add(EmfRecord.SetBkMode, 1).Font(-60, face).Text(10, 10, text).File();

    private static bool IsInstalled(string face) => FontLibrary.System.Resolve(new(face, null, 16, 400, false, -1)).MissingFamily is null;
}
