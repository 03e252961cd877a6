using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Fragments;

internal enum FragmentKind : byte
{
    /// <summary>Draws nothing. Fragments that name it keep to its edges on a scaled canvas.</summary>
    Guide,

    /// <summary>The rectangle with its corners, in Color or in the <see cref="GradientBrush"/> that is Content.</summary>
    Fill,

    /// <summary>A border in one colour. Detail names its widths in <see cref="FragmentList.Widths"/>.</summary>
    Frame,

    /// <summary>The SKPath that is Content, filled in Color. The rectangle is its bounds.</summary>
    Path,

    /// <summary>Detail names a run in <see cref="FragmentList.Runs"/>. The rectangle is its advance and its font's height.</summary>
    Text,

    /// <summary>The picture that is Content, stretched. Color is that of the text around it.</summary>
    Picture,

    /// <summary>The picture that is Content, repeated from the top left. Color is that of the text around it.</summary>
    Tile,

    /// <summary>What the callback of the <see cref="DocRequest"/> that is Content draws.</summary>
    Doc,
}

/// <summary>Which way a fill runs that is a line. Lines of one thickness stay equally thick on a scaled canvas.</summary>
internal enum Bar : byte
{
    None,
    Horizontal,
    Vertical,
}

/// <summary>One thing to paint, in the coordinates of its group. It knows no back end.</summary>
internal struct Fragment
{
    public object? Content;
    public SKRect Rect;
    public uint Color;

    /// <summary>The standard deviation of a blur, for a fill or a path; or 0.</summary>
    public float Blur;

    /// <summary>The innermost group that it lies in, or 0. Naming it lets a back end skip any fragment.</summary>
    public int Group;

    /// <summary>Its place in <see cref="FragmentList.Corners"/>, where 0 is square.</summary>
    public int Corners;

    public int Detail;

    /// <summary>The frame or guide that it lies in, whose edges it keeps to on a scaled canvas; or 0.</summary>
    public int Around;

    /// <summary>The thickness of a table's grid lines just to the left and just above.</summary>
    public int LineLeft, LineAbove;

    public FragmentKind Kind;
    public Bar Bar;

    /// <summary>Backgrounds are left out when a view is drawn disabled or in one colour.</summary>
    public bool IsBackground;

    /// <summary>Whether a picture's pixels are drawn as squares at any scale.</summary>
    public bool IsPixelated;

    /// <summary>Transparent text is kept for the files in which it can still be copied.</summary>
    public readonly bool IsUnseenText => Kind == FragmentKind.Text && Colors.IsClear(Color);
}
