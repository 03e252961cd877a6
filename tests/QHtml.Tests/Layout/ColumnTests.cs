using static QHtml.Testing.Pixels;

namespace QHtml.Tests.Layout;

public class ColumnTests
{
    [Theory]
    [InlineData(200, 24, 176)]
    [InlineData(48, 24, 24)]
    [InlineData(36, 18, 18)]
    public void The_longest_words_are_cut_first(int maxWidth, int first, int second)
    {
        var view = Parse($"<table cp=0><tr><td id=a>1250</td><td id=b>{new string('f', 48)}</td></tr></table>");
        view.MaxWidth = maxWidth;

        Assert.Equal([first, second], view.Elements.Select(cell => cell.Bounds.Width));
    }

    [Theory]
    [InlineData("<td id=a width=0% height=9></td><td id=b></td>", 0, 300)]
    [InlineData("<td id=a width=0 height=9></td><td id=b></td>", 0, 300)]
    [InlineData("<td id=a width=0%>ab</td><td id=b>c</td>", 12, 288)]
    [InlineData("<td id=a width=100%></td><td id=b width=0%></td>", 300, 0)]
    [InlineData("<td id=a width=40%></td><td id=b width=0%></td>", 300, 0)]
    [InlineData("<td id=a width=0></td><td id=b width=50></td>", 0, 300)]
    public void A_width_of_nothing_takes_no_spare_room(string cells, int first, int second) =>
        Assert.Equal([first, second], Parse($"<table width=300 cp=0><tr>{cells}</tr></table>").Elements.Select(cell => cell.Bounds.Width));
}
