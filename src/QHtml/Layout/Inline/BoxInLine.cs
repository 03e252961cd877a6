using QHtml.Boxes;
using QHtml.Language.Templates;

namespace QHtml.Layout;

/// <summary>Works out how much of its line a box takes.</summary>
internal static class BoxInLine
{
    /// <summary>Gives the box's item the width of its margin box, and its height as a part above and a part below the baseline.</summary>
    public static void Measure(BoxTree tree, ref Item item, in Outcome laid)
    {
        var box = tree[item.Box];
        var margin = box.Geometry.Margin;
        var height = (float)laid.Height + margin.Vertical;
        item.Width = (float)laid.Width + margin.Horizontal;
        item.Ascent = height;
        if (box.Content.LinePlace == LinePlace.Baseline)
        {
            var ascent = (float?)BaselineOf(box, laid) + margin.Top ?? height;
            item.Ascent = ascent + (item.Style?.RiseOf(box.Style, box.Text, ascent, height - ascent) ?? 0);
        }

        item.Descent = height - item.Ascent;
    }

    /// <summary>Null where the box stands on the bottom of its margin.</summary>
    private static double? BaselineOf(Box box, in Outcome laid)
    {
        if (!laid.HasBaseline)
        {
            return null;
        }

        if (box.Arrangement is Arrangement.Flex or Arrangement.Table)
        {
            return laid.FirstBaseline;
        }

        return box.Style.OverflowY == Overflow.Hidden ? null : laid.LastBaseline;
    }
}
