using QHtml.Boxes;
using QHtml.Fragments;
using QHtml.Language.Templates;
using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Layout;

/// <summary>The third phase: gives arranged boxes their places, and writes them into a display list.</summary>
internal sealed class Placer(BoxTree tree)
{
    public readonly FragmentWriter Ops = new();

    private PartMap _parts = null!;

    public BoxTree Tree => tree;

    public void Place(int flow, in Fill fill, SKSizeI size, FragmentList fragments, PartMap parts)
    {
        _parts = parts;
        parts.Begin();
        Ops.Begin(fragments);
        fragments.Chars.AddRange(tree.Chars.Slice(0));
        FillWriter.Write(Ops, fill, SKRect.Create(size), default);
        fragments.FirstContent = fragments.Items.Count;
        PlaceFlow(flow, 0, 0, size.Width);
        parts.End(tree.Links);
    }

    public void Fill(in Fill fill, SKRect rect, int radius = 0) => FillWriter.Write(Ops, fill, rect, Corners.All(radius).FittedTo(rect.Size));

    public void EnterFrame(SKRect outer, int border, int radius, uint color)
    {
        if (border > 0)
        {
            Ops.EnterFrame(outer, Corners.All(radius).FittedTo(outer.Size), Edges.All(border), color);
        }

        RoundCorners(SKRect.Inflate(outer, -border, -border), radius - border);
    }

    public void RoundCorners(SKRect rect, int radius)
    {
        if (radius > 0)
        {
            Ops.EnterClip(rect, Corners.All(radius).FittedTo(rect.Size));
        }
    }

    public void Reset()
    {
        _parts = null!;
        Ops.End();
    }

    public void PlaceFlow(int flow, int x, int y, int width)
    {
        var format = tree.Flows[flow].Format;
        for (var index = tree.Flows[flow].FirstLine; index != 0; index = tree.Lines[index].Next)
        {
            ref var line = ref tree.Lines[index];
            if (line.Item == 0)
            {
                // DIR sets the default alignment only where the markup gives it.
                var align = format.Align ?? (line.IsRightToLeft && format.Direction is not null ? Align.Right : Align.Left);
                PlaceLine(line, x + Offset(align, width - line.Width), y + line.Top);
            }
            else if (tree.Items[line.Item].Kind == ItemKind.Rule)
            {
                PlaceRule(tree.Atoms[tree.Items[line.Item].Box], x, y + line.Top + FlowArranger.RuleGap, width);
            }
            else
            {
                BlockPlacer.Place(this, tree.Blocks[tree.Items[line.Item].Box], x, y + line.Top, width);
            }
        }
    }

    /// <summary>Where content starts in its spare room. Centring rounds down.</summary>
    public static int Offset(Align align, int spare) => spare <= 0 || align == Align.Left ? 0 : align == Align.Center ? spare / 2 : spare;

    public static int Offset(VAlign align, int spare) => Offset(align switch { VAlign.Middle => Align.Center, VAlign.Bottom => Align.Right, _ => Align.Left }, spare);

    private void PlaceLine(in Line line, int left, int top)
    {
        double x = left;
        foreach (ref var piece in tree.Pieces.Items.AsSpan(line.FirstPiece, line.PieceCount))
        {
            ref var item = ref tree.Items[piece.Item];
            if (item.Kind < ItemKind.Atom)
            {
                PlaceText(item, piece, (float)x, (float)(x + piece.Width), top + line.Baseline);
            }
            else
            {
                PlaceBox(item, line, Lengths.Round(x), top);
            }

            x += piece.Width;
        }
    }

    private void PlaceText(in Item item, in Piece piece, float left, float right, int lineBaseline)
    {
        var style = item.Style!;
        var baseline = lineBaseline - style.Rise;
        var box = new SKRect(left, baseline - style.Font.Ascent, right, baseline + style.Font.Descent);
        if (item.FillColor != 0 || item.Link != 0 || style.Underline || style.Strike)
        {
            Decorate(item, box, baseline);
        }

        if (piece.GlyphCount > 0 && item.Color >> 24 != 0)
        {
            var list = Ops.List;
            Ops.Add(FragmentKind.Text, box, item.Color).Detail = list.Runs.Count;
            list.Runs.Add() = new TextRun
            {
                Face = item.Font!,
                GlyphStart = list.Glyphs.Count,
                GlyphCount = piece.GlyphCount,
                CharStart = item.CharStart,
                CharCount = item.CharCount,
                ClusterOffset = item.CharStart - item.ClusterBase,
                Baseline = baseline,
                SpaceGlyph = item.Font!.Font == style.Font.Font ? style.SpaceGlyph : -1,
                IsRightToLeft = (item.Level & 1) != 0,
            };
            list.Glyphs.AddRange(tree.Glyphs.Slice(piece.GlyphStart, piece.GlyphCount));
        }
    }

    private void Decorate(in Item item, SKRect box, int baseline)
    {
        var font = item.Style!.Font;
        Ops.Background(box, default, item.FillColor);
        if (item.Style.Underline)
        {
            Ops.Line(Bar.Horizontal, SKRect.Create(box.Left, baseline + font.UnderlineOffset, box.Width, font.LineThickness), item.Color);
        }

        if (item.Style.Strike)
        {
            Ops.Line(Bar.Horizontal, SKRect.Create(box.Left, baseline + font.StrikeOffset, box.Width, font.LineThickness), item.Color);
        }

        AddLinkArea(item.Link, new SKRectI(Lengths.Round(box.Left), (int)box.Top, Lengths.Round(box.Right), (int)box.Bottom));
    }

    private void PlaceBox(in Item item, in Line line, int x, int lineTop)
    {
        StackGuard.Require();
        var align = item.Kind == ItemKind.Atom ? tree.Atoms[item.Box].VAlign : VAlign.Top;
        var y = lineTop + (align == VAlign.Baseline ? line.Baseline - item.Ascent : Offset(align, line.Height - item.Ascent));
        var bounds = SKRectI.Create(x, y, (int)item.Width, item.Ascent);
        AddLinkArea(item.Link, bounds);

        var outer = Ops.Scope;
        if (item.Kind == ItemKind.Table)
        {
            TablePlacer.Place(this, tree.Tables[item.Box], x, y);
        }
        else
        {
            PlaceAtom(item.Box, bounds, item.Link);
        }

        Ops.Scope = outer;
    }

    private void PlaceAtom(int index, SKRectI bounds, int link)
    {
        ref var atom = ref tree.Atoms[index];
        var inner = SKRectI.Inflate(bounds, -atom.Border, -atom.Border);
        var fillsFrame = atom.Kind is AtomKind.Doc or AtomKind.View;
        if (fillsFrame)
        {
            Fill(atom.Fill, bounds, atom.Radius);
        }

        EnterFrame(bounds, atom.Border, atom.Radius, atom.Color);
        if (!fillsFrame)
        {
            Fill(atom.Fill, inner);
        }

        var hasArea = inner.Width > 0 && inner.Height > 0;
        switch (atom.Content)
        {
            case QHtmlControl control:
                _parts.Add(control = control.At(bounds, index));
                _parts.Add(new HitArea(bounds, default, 0, new QHtmlHit { Link = LinkOf(link), Control = control }));
                if (hasArea && control.StandIn() is { } standIn)
                {
                    Ops.Add(FragmentKind.Doc, inner).Content = standIn.At(inner);
                }

                break;
            case DocRequest doc when hasArea:
                Ops.Add(FragmentKind.Doc, inner).Content = doc = doc.At(inner);
                _parts.Add(new HitArea(inner, default, 0, new QHtmlHit { Link = LinkOf(link), Doc = doc }));
                break;
            case Images.Picture picture when hasArea:
                Ops.Add(FragmentKind.Picture, inner, Colors.Black).Content = picture;
                break;
            case null when atom.Kind == AtomKind.View:
                PlaceFlow(atom.Flow, bounds.Left, bounds.Top, atom.Width);
                break;
            case null when Math.Min(inner.Width, inner.Height) > 2 * FlowArranger.AltInset:
                var area = SKRectI.Inflate(inner, -FlowArranger.AltInset, -FlowArranger.AltInset);
                Ops.EnterClip(area, default);
                PlaceFlow(atom.Flow, area.Left, area.Top + Offset(VAlign.Middle, area.Height - tree.Flows[atom.Flow].Height), area.Width);
                break;
        }
    }

    private void PlaceRule(in Atom rule, int x, int y, int room)
    {
        var width = (int)(room * rule.Percent / 100);
        if (width > 0 && rule.Height > 0)
        {
            var rect = SKRect.Create(x + Offset(rule.Align, room - width), y, width, rule.Height);
            var radius = rule.Shape == RuleShape.Round ? (3 + (rule.Height / 8)) / 2f : 0;
            var half = new SKSize(rect.Width / 2, rect.Height / 2);
            var isOval = rule.Shape == RuleShape.Ellipse;
            Ops.Line(isOval ? Bar.None : Bar.Horizontal, rect, rule.Color, isOval ? new Corners(half, half, half, half) : Corners.All(radius));
        }
    }

    private QHtmlLink? LinkOf(int link) => link == 0 ? null : tree.Links[link - 1];

    private void AddLinkArea(int link, SKRectI area)
    {
        if (link == 0 || area.Width <= 0)
        {
            return;
        }

        _parts.Add(new HitArea(area, default, 0, new QHtmlHit { Link = LinkOf(link) }));
        var areas = tree.Links[link - 1].Areas;
        if (areas.Count > 0 && areas[^1].Contains(area))
        {
            return;
        }

        if (areas.Count > 0 && areas[^1].Right == area.Left && areas[^1].Bottom > area.Top)
        {
            areas[^1] = SKRectI.Union(areas[^1], area);
        }
        else
        {
            areas.Add(area);
        }
    }
}
