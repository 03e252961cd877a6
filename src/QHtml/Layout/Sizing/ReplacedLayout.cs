using QHtml.Boxes;

namespace QHtml.Layout;

/// <summary>Lays out a picture, a DOC or a control, whose content has a size of its own.</summary>
internal static class ReplacedLayout
{
    public static Outcome Arrange(Layouter layouter, Box box, in Inside inside)
    {
        var replaced = box.Details!.Replaced!;
        var natural = replaced.Ratio > 0 ? inside.Width / replaced.Ratio : replaced.Size.Height;
        if (box.FirstChild is { } alt && inside.Pass == Pass.Final)
        {
            PlaceAlt(layouter, box, alt, inside.Width, Sizer.Or(inside.Height, natural));
        }

        return new Outcome { Width = inside.Width, UsedWidth = inside.Width, Height = natural, LineCount = 1 };
    }

    private static void PlaceAlt(Layouter layouter, Box box, Box alt, double width, double height)
    {
        var room = Math.Max(0, width - (2 * Replaced.AltInset));
        var rules = LineRules.Fresh(wraps: true, canGrow: false, maxLines: 0);
        var text = layouter.Lay(alt, new Room(room, new Container(room, double.NaN), rules, Pass.Final));
        var spare = Math.Max(0, height - (2 * Replaced.AltInset) - text.Height);
        alt.Geometry.X = box.Geometry.Inset.Left + Replaced.AltInset;
        alt.Geometry.Y = box.Geometry.Inset.Top + Replaced.AltInset + Math.Floor(spare / 2);
    }
}
