using QHtml.Images;

namespace QHtml.Boxes;

internal enum FillKind : byte { None, Flat, Horizontal, Vertical }

/// <summary>A background: a colour or a gradient, and a picture tiled over it.</summary>
internal struct Fill
{
    public Picture? Tile;
    public uint Color, EndColor;
    public FillKind Kind;

    public readonly bool IsEmpty => Kind == FillKind.None && Tile is null;
}
