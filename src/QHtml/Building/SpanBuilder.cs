using QHtml.Boxes;
using QHtml.CompilerServices;
using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Styles;

namespace QHtml.Building;

/// <summary>Builds an inline element. Most only change their text's style, and need no box.</summary>
internal static class SpanBuilder
{
    public static void Add(TemplateWalker walker, Node node, ComputedStyle style, TextStyle around)
    {
        var isolates = walker.Reader.Number(node[Setting.Direction]) is not null;
        if (style.IsBare && !node.Has(Setting.ElementId) && !isolates)
        {
            StackGuard.Require();
            walker.Walk(node);
            return;
        }

        walker.Descend();
        var box = walker.Factory.Open(node, style, Arrangement.Part);
        var parent = walker.Inline.Span;
        var outer = parent?.Details!.Span;
        var span = new SpanDetails(parent, walker.Reader.RunOf(style.Text)) { Opacity = style.Paint.Opacity * (outer?.Opacity ?? 1) };
        span.Isolation = isolates ? style.Text.Direction : null;
        box.Detailed().Span = span;
        box.TakeLink(walker.Links.State.Link);
        box.Content.LinePlace = TemplateWalker.PlaceInLine(node, style.Box, unset: LinePlace.Baseline);
        if (box.Content.LinePlace == LinePlace.Baseline)
        {
            var (ascent, descent) = span.Style.ExtentWith(span.Style.Font.Main);
            span.Anchor = outer?.Anchor;
            span.Rise = (outer?.Rise ?? 0) + walker.Reader.RunOf(around).RiseOf(style.Box, style.Text, ascent, descent);
        }
        else
        {
            span.Anchor = box;
        }

        walker.Inline.StartSpan(box);
        walker.Walk(node);
        walker.Inline.EndSpan(box);
        walker.Ascend();
    }
}
