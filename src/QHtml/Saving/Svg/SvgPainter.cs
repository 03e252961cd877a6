using QHtml.Fragments;
using QHtml.Images;
using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Saving.Svg;

/// <summary>Writes a list of fragments as SVG elements.</summary>
internal sealed class SvgPainter(FragmentList list, SvgText svg, SvgDefinitions definitions)
{
    // A thinner line could fall between the pixels of a picture that is shown small.
    private const float ThinnestSafeLine = 4;

    private readonly SvgGlyphs _glyphs = new(definitions);
    private readonly SvgPictures _pictures = new(definitions);
    private int _group;

    public void Paint(int first)
    {
        foreach (ref readonly var fragment in list.Items.Slice(first))
        {
            if (fragment.Kind != FragmentKind.Guide && !fragment.IsUnseenText)
            {
                SwitchTo(fragment.Group);
                Draw(fragment);
            }
        }

        SwitchTo(0);
    }

    /// <summary>Lays an unseen shape over each part of each link. Returns whether there was any.</summary>
    public bool AddLinks(ReadOnlySpan<HitArea> areas)
    {
        var hasLinks = false;
        foreach (ref readonly var area in areas)
        {
            if (LinkAddress.Of(area.Hit.Link) is { } address)
            {
                SwitchTo(area.Group);
                svg.Raw("<a").Set("xlink:href", SvgText.Escape(address)).Set("aria-label", SvgText.Escape(area.Hit.Link!.Text)).Raw(">");
                svg.Box(area.Rect, area.Corners).Fill(0).Raw("/></a>\n");
                hasLinks = true;
            }
        }

        SwitchTo(0);
        return hasLinks;
    }

    private void Draw(in Fragment fragment)
    {
        var look = new PictureLook(fragment.Color, fragment.IsPixelated);
        switch (fragment.Kind)
        {
            case FragmentKind.Fill or FragmentKind.Path when fragment.Blur > 0:
                ShapeOf(fragment, "fill-rule").Fill(fragment.Color).Set("filter", SvgDefinitions.Url(BlurOf(fragment))).End().AddTo(svg);
                break;
            case FragmentKind.Path:
                ShapeOf(fragment, "fill-rule").Fill(fragment.Color).End().AddTo(svg);
                break;
            case FragmentKind.Fill:
                DrawFill(fragment);
                break;
            case FragmentKind.Frame:
                DrawFrame(fragment);
                break;
            case FragmentKind.Text:
                _glyphs.Write(svg, list, fragment);
                break;
            case FragmentKind.Picture when fragment.Rect is { Width: > 0, Height: > 0 }:
                _pictures.Draw(svg, (Picture)fragment.Content!, fragment.Rect, look);
                break;
            case FragmentKind.Tile:
                var picture = (Picture)fragment.Content!;
                var pattern = _pictures.PatternOf(picture, SKRect.Create(fragment.Rect.Location, picture.Size), look);
                End(svg.Box(fragment.Rect, default).Set("fill", SvgDefinitions.Url(pattern)), IsCrisp(fragment));
                break;
            case FragmentKind.Doc:
                DrawDoc((DocRequest)fragment.Content!, fragment.Rect);
                break;
        }
    }

    private static void End(SvgText element, bool isCrisp) => element.Raw(isCrisp ? " shape-rendering=\"crispEdges\"" : "").End();

    // Smooth edges that only meet let the page show through, wherever they fall inside a pixel.
    private bool IsCrisp(in Fragment fragment) => fragment.Corners == 0 && !list.Groups[fragment.Group].IsTransformed;

    private SvgText ShapeOf(in Fragment fragment, string ruleName) => fragment.Content is SKPath path
        ? new SvgText().Path(path, ruleName)
        : new SvgText().Box(fragment.Rect, list.Corners[fragment.Corners]);

    // The area is relative to the shape, so that like shadows share a filter.
    private string BlurOf(in Fragment fragment)
    {
        var reach = Ink.Reach(fragment);
        var across = MathF.Ceiling(100 * (fragment.Rect.Left - reach.Left) / fragment.Rect.Width) / 100;
        var down = MathF.Ceiling(100 * (fragment.Rect.Top - reach.Top) / fragment.Rect.Height) / 100;
        var filter = new SvgText().Place(new SKRect(-across, -down, 1 + across, 1 + down)).Set("color-interpolation-filters", "sRGB");
        var text = filter.Raw("><feGaussianBlur").Set("stdDeviation", fragment.Blur).Raw("/></filter>\n").ToString();
        return definitions.IdOf(text, "filter", element => element.Raw(text));
    }

    private void DrawFill(in Fragment fill)
    {
        var shape = ShapeOf(fill, "fill-rule");
        if (fill.Content is GradientBrush gradient)
        {
            End(svg.Raw(shape.ToString()).Set("fill", SvgDefinitions.Url(SvgGradients.IdOf(gradient, definitions))), IsCrisp(fill));
        }
        else
        {
            DrawSolid(shape, fill, Math.Min(fill.Rect.Width, fill.Rect.Height));
        }
    }

    private void DrawFrame(in Fragment frame)
    {
        var widths = list.Widths[frame.Detail];
        var corners = list.Corners[frame.Corners];
        var inner = widths.Inside(frame.Rect);
        var hole = inner is { Width: > 0, Height: > 0 } ? SvgShapes.BoxPath(inner, corners.Inside(widths)) : "";
        var shape = new SvgText().Raw("<path").Set("d", SvgShapes.BoxPath(frame.Rect, corners) + hole).Set("fill-rule", "evenodd");
        float[] sides = [widths.Left, widths.Top, widths.Right, widths.Bottom];
        DrawSolid(shape, frame, sides.Where(width => width > 0).DefaultIfEmpty().Min());
    }

    /// <summary>A thin opaque shape is drawn both ways: crisp, to leave no seam, and smooth, never to vanish.</summary>
    private void DrawSolid(SvgText shape, in Fragment fragment, float thickness)
    {
        var element = shape.Fill(fragment.Color).ToString();
        var isThin = thickness < ThinnestSafeLine;
        if (IsCrisp(fragment) && isThin && Colors.IsOpaque(fragment.Color))
        {
            End(svg.Raw(element), isCrisp: true);
        }

        End(svg.Raw(element), IsCrisp(fragment) && !isThin);
    }

    private void DrawDoc(DocRequest doc, SKRect rect)
    {
        var drawing = SkiaDrawing.ToSvg(new SKSize(rect.Right, rect.Bottom), definitions, canvas =>
        {
            canvas.ClipRect(rect);

            // A level of its own, so that a callback which restores once too often keeps its clip.
            canvas.Save();
            doc.Draw(canvas, rect);
        });
        svg.Raw(drawing);
    }

    /// <summary>Closes the groups that the target is not in, and opens those that it is.</summary>
    private void SwitchTo(int target)
    {
        var entered = new Stack<int>();
        var shared = target;
        while (shared != _group)
        {
            if (list.Groups[shared].Depth > list.Groups[_group].Depth)
            {
                entered.Push(shared);
                shared = list.Groups[shared].Parent;
            }
            else
            {
                svg.Raw("</g>\n");
                _group = list.Groups[_group].Parent;
            }
        }

        foreach (var index in entered)
        {
            Open(list.Groups[index]);
        }

        _group = target;
    }

    private void Open(in Group group)
    {
        svg.Raw("<g");
        _ = group.Kind switch
        {
            GroupKind.Layer => svg.Set("opacity", group.Opacity),
            GroupKind.Transform => svg.Set("transform", SvgText.Matrix(group.Matrix)),
            _ => svg.Set("clip-path", SvgDefinitions.Url(ClipOf(list.Items[group.Shape]))),
        };
        svg.Raw(">\n");
    }

    private string ClipOf(in Fragment guide)
    {
        var shape = ShapeOf(guide, "clip-rule").ToString();
        return definitions.IdOf(shape, "clipPath", clip => clip.Raw(">").Raw(shape).Raw("/></clipPath>\n"));
    }
}
