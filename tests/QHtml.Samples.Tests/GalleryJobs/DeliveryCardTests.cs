using Gallery;
using SkiaSharp;
using static QHtml.Samples.Tests.GalleryJobs.Looks;

namespace QHtml.Samples.Tests.GalleryJobs;

public class DeliveryCardTests
{
    public static MatrixTheoryData<string, string, bool> Cases => new(Texts.All, ["en", "pl", "ar"], [false, true]);

    [Theory]
    [MemberData(nameof(Cases))]
    public void It_keeps_its_size_follows_the_theme_and_is_mirrored_in_Arabic(string kind, string language, bool isDark)
    {
        using var card = Examples.DeliveryCard(language, isDark ? QHtmlTheme.Dark : QHtmlTheme.Light);
        Texts.RequireFontFor(card.PlainText.Replace("\n", ""));
        var usual = card.Size;
        card.Customer = Texts.Of(kind);

        var name = $"delivery-{language}-{(isDark ? "dark" : "light")}-{kind}";
        using var picture = AssertSound(card, name, "icon", "heading", "customer", "done", "due");

        Assert.Equal(usual, card.Size);
        Assert.Contains(card.Customer, card.PlainText);
        Assert.Equal(new SKColor(isDark ? 0xFF1B2130 : 0xFFFFFFFF), picture.GetPixel(8, picture.Height / 2));
        Assert.All(["icon", "done"], id => Assert.Equal(language == "ar", card.BoundsOf(id).MidX > picture.Width / 2));
    }

    [Theory]
    [InlineData("en", 1, "1 parcel is on the way")]
    [InlineData("en", 3, "3 parcels are on the way")]
    [InlineData("pl", 1, "1 paczka jest w drodze")]
    [InlineData("pl", 22, "22 paczki są w drodze")]
    [InlineData("pl", 12, "12 paczek jest w drodze")]
    [InlineData("ar", 2, "طردان في الطريق")]
    [InlineData("ar", 11, "11 طردًا في الطريق")]
    public void Its_heading_has_the_languages_plural(string language, int parcels, string heading)
    {
        using var card = Examples.DeliveryCard(language, QHtmlTheme.Light);
        card.Parcels = parcels;

        Assert.Contains(heading, card.PlainText);
    }
}
