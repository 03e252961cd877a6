using QHtml.Boxes;
using QHtml.Fragments;
using SkiaSharp;

namespace QHtml.Composing;

/// <summary>Notes where links, controls, DOCs and elements with an id are, and what lies over them, in paint order.</summary>
internal sealed class PartWriter(BoxTree tree, FragmentWriter writer)
{
    private PartMap _map = null!;

    public void Begin(PartMap map)
    {
        _map = map;
        map.Begin();
    }

    public void Reset() => _map = null!;

    public void End()
    {
        foreach (var (element, box) in tree.Elements)
        {
            var (first, last) = box.Details?.Rows ?? (box, box);
            if (first.Geometry.IsPlaced)
            {
                element.Bounds = BoxShape.Whole(SKRect.Union(BoxShape.BoundsOf(first), BoxShape.BoundsOf(last)));
                _map.Add(element);
            }
        }

        _map.End(tree.Links);
    }

    /// <summary>A bare box that is no part itself lets a hit through to what lies below.</summary>
    public void Add(Box box, in Outline outline, bool isBare)
    {
        var hasId = box.Content.Element != 0 && tree.Elements[box.Content.Element - 1].Box == box;
        var isLink = box.Has(BoxTraits.IsLink);
        var isHit = hasId || isLink || !isBare || box.Arrangement == Arrangement.Replaced;
        if (!tree.HasParts || box.Text.IsHidden || !isHit)
        {
            return;
        }

        Add(outline, HitOf(box.Content.Link, box.Content.Element));
        if (isLink)
        {
            AddToLink(box.Content.Link, BoxShape.Whole(outline.Rect));
        }
    }

    public void Add(Box box, in Outline outline, QHtmlControl control)
    {
        _map.Add(control);
        Add(outline, HitOf(box.Content.Link, box.Content.Element) with { Control = control });
    }

    public void Add(Box box, in Outline outline, DocRequest doc) =>
        Add(outline, HitOf(box.Content.Link, box.Content.Element) with { Doc = doc });

    public void AddText(in Item item, SKRect rect)
    {
        var area = BoxShape.Snap(rect.Left, rect.Top, rect.Right, rect.Bottom);
        Add(new Outline(area, default), HitOf(item.Link != 0 ? item.Link : item.OuterLink, item.Element));
        if (item.Link != 0)
        {
            AddToLink(item.Link, BoxShape.Whole(area));
        }
    }

    private QHtmlHit HitOf(int link, int element) => new()
    {
        Link = link == 0 ? null : tree.Links[link - 1],
        Element = element == 0 ? null : tree.Elements[element - 1].Element,
    };

    private void Add(in Outline outline, in QHtmlHit hit)
    {
        if (outline.HasArea)
        {
            _map.Add(new HitArea(outline.Rect, outline.Corners, writer.Scope.Group, hit));
        }
    }

    private void AddToLink(int link, SKRectI area)
    {
        var areas = tree.Links[link - 1].Areas;
        if (area.Width <= 0 || (areas.Count > 0 && areas[^1].Contains(area)))
        {
            return;
        }

        var continuesLast = areas.Count > 0 && areas[^1].Right == area.Left && areas[^1].Bottom > area.Top;
        if (continuesLast)
        {
            areas[^1] = SKRectI.Union(areas[^1], area);
        }
        else
        {
            areas.Add(area);
        }
    }
}
