namespace QHtml.Windows.Tests.Both;

public abstract class SlotTests(Host host)
{
    [Fact]
    public void A_child_fills_its_slot_wherever_that_goes_and_takes_clicks() => Stage.Run(host, stage =>
    {
        stage.Markup = "<body leftmargin=4 topmargin=2><control id=1 width=30 height=20><control id=2 name=Go width=40 height=20>";
        var byName = stage.AddButton("go", "Go");
        var byId = stage.AddButton("one", "1");
        stage.Eventually(() => Assert.Equal(stage.ToPixels(4, 2, 30, 20), byId.Bounds()));
        Assert.Equal(stage.ToPixels(34, 2, 40, 20), byName.Bounds());
        stage.Click(new SKPointI(50, 10));
        stage.Eventually(() => Assert.Equal(["go"], stage.Clicks));

        stage.IsRightToLeft = true;
        stage.Eventually(() => Assert.Equal(stage.ToPixels(160, 2, 40, 20), byName.Bounds()));
    });

    [Fact]
    public void A_child_is_hidden_while_it_has_no_slot_and_the_users_own_hiding_stays() => Stage.Run(host, stage =>
    {
        const string Slots = "<control id=1 width=30 height=20><control id=2 width=30 height=20>";
        stage.Markup = Slots;
        var child = stage.AddButton("a", "1");
        var hidden = stage.AddButton("b", "2");
        hidden.Hide();
        stage.Markup = "none";
        stage.Eventually(() => Assert.False(child.IsVisible()));
        stage.Markup = Slots;
        stage.Eventually(() => Assert.True(child.IsVisible()));
        Assert.False(hidden.IsVisible());

        stage.Markup = "none";
        stage.Eventually(() => Assert.False(child.IsVisible()));
        child.Remove();
        Assert.True(child.IsVisible());
    });

    [Fact]
    public void A_child_follows_its_item_through_a_loop() => Stage.Run(host, stage =>
    {
        using var view = Pixels.Parse("<param name=Items type=object><for each=item in={Items}><control id=1 width=30 height=20></for>");
        view.SetValue("Items", new[] { "a", "b" });
        stage.View = view;
        var any = stage.AddButton("any", "1");
        var child = stage.AddButton("a", "1", item: "a");
        stage.Eventually(() => Assert.Equal((0, stage.ToPixels(30)), (child.Bounds().Left, any.Bounds().Left)));
        view.SetValue("Items", new[] { "b", "a" });
        stage.Eventually(() => Assert.Equal((stage.ToPixels(30), 0), (child.Bounds().Left, any.Bounds().Left)));
    });
}

public sealed class WinFormsSlotTests() : SlotTests(Host.WinForms);

public sealed class WpfSlotTests() : SlotTests(Host.Wpf);
