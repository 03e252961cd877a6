using QHtml.Boxes;
using QHtml.CompilerServices;
using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Styles;

namespace QHtml.Building;

/// <summary>Builds an HR: QHTML's bar, or an empty block where CSS gives it a border or a background to show.</summary>
internal static class RuleBuilder
{
    private const int DefaultSize = 2;
    private const int Gap = 4;

    public static void Add(TemplateWalker walker, Node node, ComputedStyle style)
    {
        var reader = walker.Reader;
        var box = walker.Factory.Open(node, style, Arrangement.Inline);
        box.Traits |= BoxTraits.IsRule;
        var given = style.Box.GivenMargins;
        var gaps = new Edges(0, given.HasFlag(SideSet.Top) ? 0 : Gap, 0, given.HasFlag(SideSet.Bottom) ? 0 : Gap);
        var isDecorated = !box.BorderWidths.IsZero || !style.Paint.BackgroundColor.IsTransparent || style.Paint.Backgrounds.Length > 0;
        if (isDecorated || !style.Box.Height.IsAuto)
        {
            box.Detailed().TagMargin = gaps;
        }
        else
        {
            // QHTML's room around a rule merges with no gap.
            box.Detailed().TagPadding = gaps;
        }

        if (!isDecorated)
        {
            var width = node[Setting.Width];
            var percent = width.Kind == ValueKind.Percent ? width.Number : reader.Number(width) ?? 100;
            var start = box.IsRightToLeft ? Align.Right : Align.Left;
            box.Details!.Rule = new Rule(
                reader.Length(node, Setting.Size) ?? DefaultSize,
                Math.Clamp(percent, 0, 100),
                node.Has(Setting.Align) ? (Align)(int)node[Setting.Align].Number : start,
                (RuleShape)(int)node[Setting.Shape].Number,
                style.Text.Color.Or(box.Content.Ink));
        }

        box.ResolveEdges(0);
        walker.Containers.Prepare(box, standsInLine: false);
        walker.Containers.Add(box, standsInLine: false, around: null, link: 0);
    }
}
