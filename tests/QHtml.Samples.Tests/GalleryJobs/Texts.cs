using SkiaSharp;

namespace QHtml.Samples.Tests.GalleryJobs;

/// <summary>The texts that each job must bear.</summary>
internal static class Texts
{
    public const string Long = "long", Unbroken = "unbroken", Empty = "empty", Japanese = "japanese", Arabic = "arabic";

    public static string[] All => [Long, Unbroken, Empty, Japanese, Arabic];

    /// <summary>Skips the test where no font has the text.</summary>
    public static string Of(string kind)
    {
        var text = kind switch
        {
            Long => string.Join(' ', Enumerable.Repeat("A text that goes on far longer than anyone planned for.", 20)),
            Unbroken => new string('W', 500),
            Japanese => "北の湖を歩いた九日間と、次の旅に持っていくもの",
            Arabic => "تسعة أيام سيرًا حول البحيرات الشمالية!",
            _ => "",
        };
        RequireFontFor(text);
        return text;
    }

    public static void RequireFontFor(string text)
    {
        var lacking = text.Distinct().Where(letter => SKFontManager.Default.MatchCharacter(letter) is null).ToList();
        Assert.SkipWhen(lacking.Count > 0, $"Needs a font that has {string.Concat(lacking)}.");
    }

    public static bool IsTooLong(string kind) => kind is Long or Unbroken;
}
