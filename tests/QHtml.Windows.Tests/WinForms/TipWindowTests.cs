using System.Drawing;
using System.Windows.Forms;

namespace QHtml.Windows.Tests.WinForms;

public class TipWindowTests
{
    private const string Block =
        "<body bgcolor=#FE0102 leftmargin=0 topmargin=0 rightmargin=0 bottommargin=0><control id=1 width=120 height=60>";
    private static readonly SKColor Ink = new(0xFFFE0102);

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public void In_each_corner_it_stays_on_the_screen_and_off_its_area(bool isRight, bool isBottom) => WinFormsStage.Run(stage =>
    {
        var screen = Desktop.WorkArea;
        var area = new Rectangle(isRight ? screen.Right - 10 : screen.Left - 5, isBottom ? screen.Bottom - 10 : screen.Top, 10, 10);
        stage.SetToolTip(null, Block);
        stage.ToolTip.Show(stage.Before, stage.Before.RectangleToClient(area));

        // The frame is one pixel wide.
        var size = stage.ToPixels(0, 0, 120, 60).Size;
        var corner = new SKPointI(
            isRight ? screen.Right - size.Width - 1 : screen.Left + 1, isBottom ? area.Top - size.Height - 1 : area.Bottom + 1);
        stage.Eventually(() => Assert.Equal(SKRectI.Create(corner, size), Desktop.Find(Ink)));
    });

    [Fact]
    public void A_long_text_wraps_at_the_screens_width_in_the_tooltips_colours() => WinFormsStage.Run(stage =>
    {
        stage.SetToolTip(null, string.Concat(Enumerable.Repeat("word ", 400)));
        stage.ToolTip.Show(stage.Before, stage.Before.ClientRectangle);
        stage.Eventually(() =>
        {
            var paper = Desktop.Find(new SKColor((uint)SystemColors.Info.ToArgb()));
            Assert.InRange(paper.Width, Desktop.WorkArea.Width - stage.ToPixels(32), Desktop.WorkArea.Width - 2);
            Assert.InRange(paper.Height, stage.ToPixels(45), Desktop.WorkArea.Height);
        });
    });

    [Theory]
    [InlineData("key")]
    [InlineData("click")]
    [InlineData("Hide")]
    [InlineData("form moved")]
    [InlineData("form hidden")]
    [InlineData("control disposed")]
    [InlineData("tooltip disposed")]
    public void It_goes_when_the_user_turns_to_something_else(string cause) => WinFormsStage.Run(stage =>
    {
        stage.SetToolTip(null, Block);
        stage.ToolTip.Show(stage.Before, stage.Before.ClientRectangle);
        stage.Eventually(() => Assert.NotEqual(SKRectI.Empty, Desktop.Find(Ink)));
        Action act = cause switch
        {
            "key" => () => stage.Press(Keys.Escape),
            "click" => () => stage.Click(new SKPointI(20, Stage.FreeHeight + 20)),
            "Hide" => stage.ToolTip.Hide,
            "form moved" => () => stage.Form.Left += 10,
            "form hidden" => stage.Form.Hide,
            "control disposed" => stage.Before.Dispose,
            _ => stage.ToolTip.Dispose,
        };
        act();
        stage.Eventually(() => Assert.Equal(SKRectI.Empty, Desktop.Find(Ink)));
    });

    [Fact]
    public void A_tip_with_a_link_takes_no_focus_when_it_is_clicked() => WinFormsStage.Run(stage =>
    {
        stage.SetToolTip(null, Block.Replace("<control", "<a href=x><control") + "</a>");
        stage.ToolTip.Show(stage.Before, stage.Before.RectangleToClient(stage.Form.RectangleToScreen(new Rectangle(0, 0, 1, 1))));
        stage.Eventually(() => Assert.NotEqual(SKRectI.Empty, Desktop.Find(Ink)));
        stage.Click(new SKPointI(30, 30));
        Assert.Equal(stage.Form.Handle, Desktop.GetForegroundWindow());
        Assert.True(stage.Before.Focused);
    });

    [Fact]
    public void A_tip_is_not_among_the_programs_open_forms() => WinFormsStage.Run(stage =>
    {
        stage.SetToolTip(null, Block);
        stage.ToolTip.Show(stage.Before, stage.Before.ClientRectangle);
        stage.Eventually(() => Assert.NotEqual(SKRectI.Empty, Desktop.Find(Ink)));
        Assert.Equal([stage.Form], Application.OpenForms.Cast<Form>());
    });
}
