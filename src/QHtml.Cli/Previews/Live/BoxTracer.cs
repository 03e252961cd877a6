using QHtml.Boxes;
using QHtml.Composing;
using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;
using QHtml.Language.Templates;
using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Cli.Previews.Live;

/// <summary>A box or a stretch of text as it is drawn, and the tag that it comes from.</summary>
internal sealed record Trace(SKPoint[] Corners, float Area, bool IsBox, SourcePlace Place);

/// <summary>Follows one layout, and notes where each tag ends up in the view.</summary>
internal sealed class BoxTracer(NodePlaces places) : ILayoutObserver
{
    // A browser slows down with many more shapes than this.
    private const int MostTraces = 10_000;

    private static readonly SKRect Everywhere = new(-1e9f, -1e9f, 1e9f, 1e9f);

    private readonly Dictionary<Box, SourcePlace> _boxes = [];
    private readonly List<int> _textStarts = [];
    private readonly List<SourcePlace> _textPlaces = [];
    private BoxTree _tree = null!;
    private int _plainLength;

    /// <summary>A parent comes before its children.</summary>
    public List<Trace> Traces { get; } = [];

    public void Opened(Node node, Box box)
    {
        if (places.Find(node) is { } place)
        {
            _boxes[box] = place;
        }
    }

    public void Reached(Node node, int firstChar)
    {
        if (places.Find(node) is not { } place)
        {
            return;
        }

        if (_textStarts.Count > 0 && _textStarts[^1] == firstChar)
        {
            _textPlaces[^1] = place;
        }
        else
        {
            _textStarts.Add(firstChar);
            _textPlaces.Add(place);
        }
    }

    public void Positioned(BoxTree tree, Box view, int plainLength)
    {
        _tree = tree;
        _plainLength = plainLength;
        Walk(view, new Frame(SKMatrix.Identity, Everywhere, Everywhere));
    }

    private static Frame Transformed(Box box, Frame frame)
    {
        if (box.Paint.Transform is not { } transform)
        {
            return frame;
        }

        var bounds = BoxShape.BoundsOf(box);
        var own = transform.For(bounds.Width, bounds.Height, box.Paint.TransformOrigin);
        return frame with
        {
            ToView = frame.ToView
                .PreConcat(SKMatrix.CreateTranslation(bounds.Left, bounds.Top))
                .PreConcat(new SKMatrix(own.M11, own.M21, own.M31, own.M12, own.M22, own.M32, 0, 0, 1))
                .PreConcat(SKMatrix.CreateTranslation(-bounds.Left, -bounds.Top)),
        };
    }

    private void Walk(Box box, Frame around)
    {
        if (!box.Geometry.IsShown || Traces.Count >= MostTraces)
        {
            return;
        }

        StackGuard.Require();
        var frame = Transformed(box, box.IsAbsolute ? around with { Clip = around.AbsoluteClip } : around);
        var bounds = BoxShape.BoundsOf(box);
        if (_boxes.TryGetValue(box, out var place))
        {
            Add(bounds, frame, isBox: true, place);
        }

        var clip = box.Clips ? SKRect.Intersect(frame.Clip, frame.ToView.MapRect(bounds)) : frame.Clip;
        var inside = new Frame(frame.ToView, clip, box.IsContainingBlock ? clip : frame.AbsoluteClip);
        for (var child = box.FirstChild; child is not null; child = child.Next)
        {
            Walk(child, inside);
        }

        for (var line = box.Geometry.FirstLine; line != 0; line = _tree.Lines[line].Next)
        {
            WalkLine(_tree.Lines[line], inside);
        }
    }

    private void WalkLine(in Line line, Frame frame)
    {
        foreach (var stretch in _tree.Stretches.Slice(line.FirstStretch, line.StretchCount))
        {
            if (_boxes.TryGetValue(_tree[stretch.Span], out var place))
            {
                Add(BoxShape.Snap(stretch.Left, stretch.Top, stretch.Right, stretch.Bottom), frame, isBox: true, place);
            }
        }

        var x = line.Left;
        foreach (ref readonly var piece in _tree.PiecesOf(line))
        {
            ref readonly var item = ref _tree.Items[piece.Item];
            if (item.Kind is ItemKind.Box or ItemKind.Placeholder)
            {
                Walk(_tree[item.Box], frame);
            }
            else if (item.Kind == ItemKind.Text && PlaceOfText(piece.CharStart) is { } place)
            {
                Add(new PlacedPiece(_tree, line, in piece, x).Rect, frame, isBox: false, place);
            }

            x += piece.Width;
        }
    }

    private SourcePlace? PlaceOfText(int firstChar)
    {
        var found = _textStarts.BinarySearch(firstChar);
        var index = found >= 0 ? found : ~found - 1;
        return index < 0 || firstChar >= _plainLength ? null : _textPlaces[index];
    }

    private void Add(SKRect bounds, Frame frame, bool isBox, SourcePlace place)
    {
        var reach = frame.ToView.MapRect(bounds);
        var seen = SKRect.Intersect(reach, frame.Clip);
        if (!(seen.Width > 0 && seen.Height > 0) || Traces.Count >= MostTraces)
        {
            return;
        }

        var isUpright = frame.ToView is { SkewX: 0, SkewY: 0 };
        var corners = isUpright ? CornersOf(seen) : frame.ToView.MapPoints(CornersOf(bounds));
        if (Array.TrueForAll(corners, corner => float.IsFinite(corner.X + corner.Y)))
        {
            Traces.Add(new Trace(corners, seen.Width * seen.Height, isBox, place));
        }
    }

    private static SKPoint[] CornersOf(SKRect rect) =>
        [new(rect.Left, rect.Top), new(rect.Right, rect.Top), new(rect.Right, rect.Bottom), new(rect.Left, rect.Bottom)];

    /// <summary>The transforms and clips around a box. An absolute box escapes the clips inside its containing block.</summary>
    private readonly record struct Frame(SKMatrix ToView, SKRect Clip, SKRect AbsoluteClip);
}
