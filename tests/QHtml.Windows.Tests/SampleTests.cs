using System.Windows.Forms;
using PumpStation;

namespace QHtml.Windows.Tests;

public class SampleTests
{
    // The pointer rests in the screen's corner. A press on a window's frame there would start a drag that never ends.
    private const int Offset = 20;

    [Fact]
    public void The_button_in_the_WinForms_card_stops_the_pump() => WinFormsStage.Run(stage =>
    {
        using var form = new MainForm { StartPosition = FormStartPosition.Manual, Left = Offset, Top = Offset };
        form.Show();
        stage.Settle();
        var button = form.Switch.PointToScreen(new System.Drawing.Point(10, 10));
        AssertClickStops(stage, form.Card.View, new SKPointI(button.X, button.Y));
    });

    [Fact]
    public void The_button_in_the_WPF_card_stops_the_pump() => WpfStage.Run(stage =>
    {
        var window = new MainWindow { Left = Offset, Top = Offset, Owner = stage.Window };
        window.Show();
        stage.Settle();
        var button = window.Switch.PointToScreen(new System.Windows.Point(10, 10));
        AssertClickStops(stage, window.Card.View, new SKPointI((int)button.X, (int)button.Y));
    });

    private static void AssertClickStops(Stage stage, QHtmlView card, SKPointI button)
    {
        Assert.Contains("Running", card.PlainText);
        Desktop.MoveTo(button);
        foreach (var isDown in new[] { true, false })
        {
            stage.Settle();
            Desktop.Button(isDown, isRight: false);
        }

        stage.Eventually(() => Assert.Contains("Stopped", card.PlainText));
    }
}
