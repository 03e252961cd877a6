using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Fragments;

/// <summary>An area that answers a hit test, and hides those before it.</summary>
/// <param name="Rect">In its group's coordinates.</param>
/// <param name="Corners">How the area is rounded.</param>
/// <param name="Group">Its place in the fragments' groups.</param>
/// <param name="Hit">The answer.</param>
internal record struct HitArea(SKRect Rect, Corners Corners, int Group, QHtmlHit Hit);

/// <summary>Where a layout put the parts that a program can ask about.</summary>
internal sealed class PartMap
{
    // Callers may hold these lists, so each layout makes new ones.
    private List<QHtmlControl>? _controls;
    private List<QHtmlLink>? _links;
    private List<QHtmlElement>? _elements;
    private Buffer<HitArea>? _areas;

    public IReadOnlyList<QHtmlControl> Controls => _controls ?? (IReadOnlyList<QHtmlControl>)[];

    public IReadOnlyList<QHtmlLink> Links => _links ?? (IReadOnlyList<QHtmlLink>)[];

    public IReadOnlyList<QHtmlElement> Elements => _elements ?? (IReadOnlyList<QHtmlElement>)[];

    /// <summary>In paint order.</summary>
    public ReadOnlySpan<HitArea> Areas => _areas is null ? default : _areas.Slice(0);

    public void Begin()
    {
        _controls = null;
        _links = null;
        _elements = null;
        _areas?.Clear();
    }

    public void Add(QHtmlControl control) => (_controls ??= []).Add(control);

    public void Add(QHtmlElement element) => (_elements ??= []).Add(element);

    public void Add(in HitArea area)
    {
        _areas ??= new Buffer<HitArea>();
        if (_areas.Count > 0 && Continues(_areas[_areas.Count - 1], area))
        {
            ref var last = ref _areas[_areas.Count - 1];
            last.Rect = SKRect.Union(last.Rect, area.Rect);
        }
        else
        {
            _areas.Add() = area;
        }
    }

    /// <param name="links">All that the markup has, whether or not they are shown.</param>
    public void End(List<QHtmlLink> links)
    {
        _links = links.Count == 0 ? null : links.FindAll(static link => link.Areas.Count > 0);
        _controls?.Sort(static (a, b) => a.Order - b.Order);
    }

    /// <summary>The answer of the topmost area at a point of the view.</summary>
    public QHtmlHit HitTest(FragmentList fragments, SKPoint point)
    {
        var areas = Areas;
        for (var i = areas.Length - 1; i >= 0; i--)
        {
            ref readonly var area = ref areas[i];
            if (Holds(fragments.Groups[area.Group], area.Rect, area.Corners, point) && !IsClippedAway(fragments, area.Group, point))
            {
                return area.Hit;
            }
        }

        return default;
    }

    // The pieces of a link on one line are one area, as they are one of its Bounds.
    private static bool Continues(in HitArea last, in HitArea next) =>
        next.Hit.Link is not null && last.Hit == next.Hit && last.Group == next.Group && last.Corners.IsSquare && next.Corners.IsSquare
        && last.Rect.Right == next.Rect.Left && last.Rect.Bottom > next.Rect.Top && last.Rect.Top < next.Rect.Bottom;

    private static bool IsClippedAway(FragmentList fragments, int innermost, SKPoint point)
    {
        for (var index = innermost; index != 0; index = fragments.Groups[index].Parent)
        {
            ref var group = ref fragments.Groups[index];
            ref var shape = ref fragments.Items[group.Shape];
            if (group.Kind == GroupKind.Clip && !Holds(group, shape.Rect, fragments.Corners[shape.Corners], point))
            {
                return true;
            }
        }

        return false;
    }

    private static bool Holds(in Group group, SKRect rect, in Corners corners, SKPoint point)
    {
        if (!group.IsTransformed)
        {
            return corners.Hold(rect, point);
        }

        return group.ToView.TryInvert(out var fromView) && corners.Hold(rect, fromView.MapPoint(point));
    }
}
