using QHtml.Text;
using SkiaSharp;

namespace QHtml.Tests.Text;

/// <summary>Fonts for tests, and short ways to shape and draw with them.</summary>
internal static class TestFonts
{
    public const string BoxFamily = "QHtml Box";

    public static FontLibrary BoxLibrary { get; } = FontLibrary.FromFiles(Repository.BoxFontFiles);

    public static TextFont Box(int size = 12, int weight = 400, bool italic = false) => BoxLibrary.Resolve(new(null, null, size, weight, italic, -1));

    /// <summary>Skips the test where the family is not installed.</summary>
    public static TextFont Installed(string family, int size = 16, int weight = 400, bool italic = false, int charSet = -1)
    {
        var font = FontLibrary.System.Resolve(new(family, null, size, weight, italic, charSet));
        Assert.SkipUnless(font.MissingFamily is null, $"Needs the font {family}.");
        return font;
    }

    /// <summary>Skips the test without Debian's fonts-dejavu, fonts-noto-core, fonts-noto-cjk and fonts-noto-color-emoji.</summary>
    public static void RequireWorldFonts()
    {
        foreach (var family in new[] { "DejaVu Sans", "Noto Sans Arabic", "Noto Sans CJK JP", "Noto Color Emoji" })
        {
            Installed(family);
        }
    }

    /// <summary>Skips a test of which face fontconfig picks, or of how FreeType draws it.</summary>
    public static void RequireLinux() => Assert.SkipUnless(OperatingSystem.IsLinux(), "Needs fontconfig and FreeType.");

    public static ShapedText Shaped(this TextFont font, string text, bool rightToLeft = false, string before = "", string after = "")
    {
        var shaped = new ShapedText();
        shaped.SetText(text);
        font.Shape(shaped, before, after, rightToLeft);
        return shaped;
    }

    public static ushort[] Ids(this ShapedText text) => [.. text.Glyphs.ToArray().Select(glyph => glyph.Id)];

    public static FontRun[] Runs(this ShapedText text) => [.. Enumerable.Range(0, text.RunCount).Select(text.RunAt)];

    public static string[] Families(this ShapedText text) => [.. text.Runs().Select(run => run.Font.Typeface.FamilyName)];

    /// <summary>Draws left-to-right text in black on white, in a bitmap of its size plus a margin.</summary>
    public static SKBitmap Draw(this ShapedText text, int margin = 2)
    {
        var bitmap = new SKBitmap((int)Math.Ceiling(text.Width) + (2 * margin), text.Ascent + text.Descent + (2 * margin));
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear(SKColors.White);
        float x = margin;
        var index = 0;
        foreach (var run in text.Runs())
        {
            for (; index < run.GlyphEnd; x += text.Glyphs[index++].Advance)
            {
                var glyph = text.Glyphs[index];
                using var builder = new SKTextBlobBuilder();
                builder.AddRun([glyph.Id], run.Font, new SKPoint(x + glyph.OffsetX, margin + text.Ascent + glyph.OffsetY));
                using var blob = builder.Build();
                TextInk.Current.Draw(canvas, blob, (uint)SKColors.Black, hasPixels: true);
            }
        }

        return bitmap;
    }

    public static int Ink(this ShapedText text)
    {
        using var bitmap = text.Draw();
        return bitmap.Pixels.Sum(pixel => 255 - pixel.Green);
    }

    public static bool HasColor(this SKBitmap bitmap) => bitmap.Pixels.Any(pixel => Math.Abs(pixel.Red - pixel.Blue) > 60);
}
