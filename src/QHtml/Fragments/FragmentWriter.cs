using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Fragments;

/// <summary>The group and the frame that new fragments lie in.</summary>
internal record struct FragmentScope(int Group, int Around);

/// <summary>Adds fragments and groups to a list.</summary>
internal sealed class FragmentWriter
{
    // Tiles, shadows and dashes multiply what little markup paints.
    private const int MostFragments = 4_000_000;

    /// <summary>Whoever enters a group or a frame restores this afterwards.</summary>
    public FragmentScope Scope;

    /// <summary>The grid lines before the cell or row whose fragments come next. The caller clears them.</summary>
    public int LineLeft, LineAbove;

    public FragmentList List { get; private set; } = null!;

    public void Begin(FragmentList list)
    {
        list.Clear();
        List = list;
        Scope = default;
        LineLeft = 0;
        LineAbove = 0;
    }

    public void End() => List = null!;

    public ref Fragment Add(FragmentKind kind, scoped in SKRect rect, uint color = 0)
    {
        if (List.Items.Count == MostFragments)
        {
            throw new LimitException("The view paints more shapes than the limit of 4,000,000.");
        }

        ref var fragment = ref List.Items.Add();
        fragment.Kind = kind;

        // Side by side, because a rectangle that was just written so is slow to read whole.
        fragment.Rect = new SKRect(rect.Left, rect.Top, rect.Right, rect.Bottom);
        fragment.Color = color;
        fragment.Group = Scope.Group;
        fragment.Around = Scope.Around;
        fragment.LineLeft = LineLeft;
        fragment.LineAbove = LineAbove;
        return ref fragment;
    }

    public ref Fragment Add(FragmentKind kind, SKRect rect, in Corners corners, uint color = 0)
    {
        ref var fragment = ref Add(kind, rect, color);
        if (!corners.IsSquare)
        {
            fragment.Corners = List.Corners.Count;
            List.Corners.Add() = corners;
        }

        return ref fragment;
    }

    public void Background(SKRect rect, in Corners corners, uint color)
    {
        if (HasArea(rect) && !Colors.IsClear(color))
        {
            Add(FragmentKind.Fill, rect, corners, color).IsBackground = true;
        }
    }

    public void Background(SKRect rect, in Corners corners, GradientBrush gradient)
    {
        if (HasArea(rect))
        {
            ref var fragment = ref Add(FragmentKind.Fill, rect, corners, Colors.Black);
            fragment.Content = gradient;
            fragment.IsBackground = true;
        }
    }

    public void Line(Bar bar, SKRect rect, uint color, in Corners corners = default)
    {
        if (HasArea(rect) && !Colors.IsClear(color))
        {
            Add(FragmentKind.Fill, rect, corners, color).Bar = bar;
        }
    }

    /// <summary>The list keeps the path.</summary>
    public void Path(SKPath path, uint color, float blur = 0, bool isBackground = false)
    {
        if (HasArea(path.Bounds) && !Colors.IsClear(color))
        {
            ref var fragment = ref Add(FragmentKind.Path, path.TightBounds, color);
            fragment.Content = path;
            fragment.Blur = blur;
            fragment.IsBackground = isBackground;
        }
    }

    /// <summary>Adds a border of one colour, and has what follows keep to its inner edges.</summary>
    public void EnterFrame(SKRect outer, in Corners corners, in Edges widths, uint color)
    {
        var kind = Colors.IsClear(color) ? FragmentKind.Guide : FragmentKind.Frame;
        Add(kind, outer, corners, color).Detail = List.Widths.Count;
        List.Widths.Add() = widths;
        Scope.Around = List.Items.Count - 1;
    }

    /// <summary>Has what follows keep inside some edges, as they fall on device pixels.</summary>
    public void EnterGuide(SKRect outer, in Edges widths = default) => EnterFrame(outer, default, widths, color: 0);

    public void EnterClip(SKRect rect, in Corners corners)
    {
        Add(FragmentKind.Guide, rect, corners);
        Enter(GroupKind.Clip).Shape = List.Items.Count - 1;
    }

    public void EnterClip(SKPath path)
    {
        Add(FragmentKind.Guide, path.TightBounds).Content = path;
        Enter(GroupKind.Clip).Shape = List.Items.Count - 1;
    }

    public void EnterLayer(float opacity)
    {
        ref var group = ref Enter(GroupKind.Layer);
        group.Opacity = opacity;
        group.Context = Scope.Group;
    }

    public void EnterTransform(in SKMatrix matrix)
    {
        ref var group = ref Enter(GroupKind.Transform);
        group.Matrix = matrix;
        group.ToView = group.ToView.PreConcat(matrix);
        group.IsTransformed = true;
        group.Context = Scope.Group;
    }

    private static bool HasArea(SKRect rect) => rect.Width > 0 && rect.Height > 0;

    private ref Group Enter(GroupKind kind)
    {
        var parent = List.Groups[Scope.Group];
        ref var group = ref List.Groups.Add();
        group = parent with { Kind = kind, Parent = Scope.Group, Depth = parent.Depth + 1 };
        Scope.Group = List.Groups.Count - 1;
        return ref group;
    }
}
