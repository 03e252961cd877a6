namespace QHtml.Tests.Layout;

/// <summary>What Chromium lays out and paints, through <c>Parse</c>.</summary>
public class BrowserTests
{
    public static TheoryData<string> LayoutIds => [.. BrowserCase.Layout.Select(each => each.Id)];

    public static TheoryData<string> PaintIds => [.. BrowserCase.Paint.Select(each => each.Id)];

    public static TheoryData<string> CardIds => [.. BrowserCase.Cards.Select(each => each.Id)];

    [Theory]
    [MemberData(nameof(LayoutIds))]
    public void Every_edge_is_within_a_pixel(string id)
    {
        var expected = BrowserCase.Layout.Single(each => each.Id == id);
        using var view = QHtmlDocument.Parse(expected.Markup);
        Assert.Null(expected.LayoutDifference(view));
    }

    [Theory]
    [MemberData(nameof(PaintIds))]
    public void The_picture_looks_alike(string id)
    {
        var expected = BrowserCase.Paint.Single(each => each.Id == id);
        using var view = QHtmlDocument.Parse(expected.Markup);
        expected.AssertLooksAlike(view);
    }

    [Theory]
    [MemberData(nameof(CardIds))]
    public void A_whole_card_has_the_same_boxes_and_picture(string id)
    {
        var expected = BrowserCase.Cards.Single(each => each.Id == id);
        using var view = QHtmlDocument.Parse(expected.Markup);
        Assert.Null(expected.LayoutDifference(view));
        expected.AssertLooksAlike(view);
    }

    [Fact]
    public void Taffys_fixtures_are_within_a_pixel() =>
        Assert.Equal(
            "",
            string.Join('\n', BrowserCase.Taffy.Select(each => each.LayoutDifference(QHtmlDocument.Parse(each.Markup))).OfType<string>()));
}
