using Gallery;
using SkiaSharp;
using static QHtml.Samples.Tests.GalleryJobs.Looks;

namespace QHtml.Samples.Tests.GalleryJobs;

public class JobTests
{
    private static readonly SKColor Accent = 0xFF4F52E0;

    public static TheoryData<string> Kinds => [.. Texts.All];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_social_card_keeps_its_size_and_clamps_its_title(string kind)
    {
        const int LineHeight = 85;
        using var card = Examples.SocialCard();
        card.Title = card.Author = Texts.Of(kind);

        using var picture = AssertSound(card, "social-" + kind, "title", "author", "date");

        Assert.Equal(new SKSizeI(1200, 630), picture.Info.Size);
        Assert.InRange(card.BoundsOf("title").Height, Texts.IsTooLong(kind) ? 3 * LineHeight : 0, 3 * LineHeight);
        picture.AssertText(card.BoundsOf("title"), kind, IsLight);
        var peakOfTheLogo = picture.GetPixel(94, 90);
        var sun = picture.GetPixel(880, 236);
        Assert.Equal(SKColors.White, peakOfTheLogo);
        Assert.True(sun is { Red: > 190, Green: > 190 }, $"The photograph's sun is {sun}.");
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_rank_card_shortens_its_name_beside_a_round_avatar(string kind)
    {
        using var card = Examples.RankCard();
        var usual = card.Size;
        card.Player = card.Player with { Name = Texts.Of(kind), Points = 1, NextLevel = 4 };

        using var picture = AssertSound(card, "rank-" + kind, "avatar", "name", "rank");

        Assert.Equal(usual, card.Size);
        picture.AssertText(card.BoundsOf("name"), kind, IsDark);
        var avatar = card.BoundsOf("avatar");
        Assert.Equal(SKColors.White, picture.GetPixel(avatar.Left + 6, avatar.Top + 6));
        Assert.NotEqual(SKColors.White, picture.MiddleOf(avatar));

        var done = card.BoundsOf("done");
        Assert.Equal(Accent, picture.MiddleOf(done));
        Assert.Equal((card.BoundsOf("rank").Right - done.Left) / 4.0, done.Width, tolerance: 1);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_badge_keeps_its_height_and_its_icon_in_the_colour_of_the_text(string kind)
    {
        using var badge = Examples.Badge();
        badge.Label = badge.Message = Texts.Of(kind);

        using var picture = AssertSound(badge, "badge-" + kind, kind == Texts.Empty ? ["icon"] : ["icon", "label", "message"]);

        Assert.Equal(22, picture.Height);
        Assert.InRange(picture.Width, 22, 380);
        Assert.Equal(0, picture.GetPixel(0, 0).Alpha);
        Assert.Equal(255, picture.GetPixel(picture.Width - 1, 11).Alpha);
        Assert.NotEmpty(picture.Find(badge.BoundsOf("icon"), IsLight));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_items_tip_keeps_its_width_and_outlines_its_name(string kind)
    {
        using var tip = Examples.ItemTip(Rarity.Legendary);
        var text = Texts.Of(kind);
        tip.Item = new Item(text, Rarity.Legendary, [new(text, 7)], text);

        using var picture = AssertSound(tip, "item-" + kind, kind == Texts.Empty ? ["name", "rarity"] : ["name", "rarity", "story"]);

        Assert.Equal(260, picture.Width);
        Assert.InRange(picture.Height, 100, 210);
        Assert.Contains("+7", tip.PlainText);
        picture.AssertText(tip.BoundsOf("name"), kind, IsLight);
        picture.AssertText(tip.BoundsOf("name"), kind, color => color == 0xFF151824);
    }

    [Theory]
    [InlineData("Common", 0xFFB9C0CC)]
    [InlineData("Rare", 0xFF5CB0FF)]
    [InlineData("Legendary", 0xFFFFAB3D)]
    public void An_items_rarity_colours_its_frame(string rarity, uint color)
    {
        using var tip = Examples.ItemTip(Enum.Parse<Rarity>(rarity));

        using var picture = AssertSound(tip, "item-" + rarity);

        Assert.Equal(new SKColor(color), picture.GetPixel(0, picture.Height / 2));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_chart_holds_its_whole_tip_at_either_end(string kind)
    {
        foreach (var day in new[] { 1, 7, 14 })
        {
            using var chart = Examples.Chart(Texts.Of(kind), day);
            using var tip = AssertSound(chart.Tip, "chart-tip-" + kind, "title", "change");
            var png = chart.ToPng(scale: 1);
            File.WriteAllBytes(PathOf($"chart-{kind}-{day}.png"), png);
            using var picture = SKBitmap.Decode(png);

            Assert.InRange(tip.Width, 100, 240);
            tip.AssertText(chart.Tip.BoundsOf("title"), kind, IsDark);
            var frame = picture.Find(picture.Info.Rect, color => color == 0xFFD8DEEA);
            Assert.Equal(tip.Width - 1, frame.Max(point => point.X) - frame.Min(point => point.X));
            Assert.Equal(tip.Height - 1, frame.Max(point => point.Y) - frame.Min(point => point.Y));
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_receipt_wraps_its_lines(string kind)
    {
        using var receipt = Examples.Receipt();
        var text = Texts.Of(kind);
        receipt.Order = receipt.Order with { Lines = [new(2, text, 4, text)] };

        using var picture = AssertSound(receipt, "receipt-" + kind);

        Assert.InRange(picture.Width, 200, 270);
        Assert.Contains(text, receipt.PlainText);
    }

    [Fact]
    public void The_readmes_first_example_is_the_gallerys() => Assert.Contains(
        File.ReadAllText(Repository.PathOf("samples/Gallery/Views/PumpTip.qhtml")), File.ReadAllText(Repository.PathOf("README.md")));
}
