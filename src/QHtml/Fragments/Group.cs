using SkiaSharp;

namespace QHtml.Fragments;

internal enum GroupKind : byte
{
    /// <summary>Cuts its fragments to its Shape. They need not follow each other in the list.</summary>
    Clip,

    /// <summary>Its fragments are composed first, and then laid down together at Opacity.</summary>
    Layer,

    /// <summary>Its fragments are moved by Matrix.</summary>
    Transform,
}

/// <summary>What applies to several fragments. Groups form a tree, whose root is group 0 and does nothing.</summary>
internal struct Group
{
    public GroupKind Kind;
    public int Parent;
    public int Depth;

    /// <summary>The guide fragment that has a clip's rectangle and corners, or its SKPath as Content.</summary>
    public int Shape;

    public float Opacity;
    public SKMatrix Matrix;

    /// <summary>From the coordinates of its fragments to the view's.</summary>
    public SKMatrix ToView;

    /// <summary>Whether it is a transform, or lies in one.</summary>
    public bool IsTransformed;

    /// <summary>The innermost layer or transform, which may be this group; or 0. All its fragments follow each other.</summary>
    public int Context;

    public readonly SKRect InView(SKRect rect) => IsTransformed ? ToView.MapRect(rect) : rect;
}
