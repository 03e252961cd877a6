namespace QHtml.Painting;

[Flags]
internal enum PaintMode
{
    Normal = 0,

    /// <summary>BODY's background is left out, for whoever has painted it over the margins.</summary>
    NoBody = 1,

    /// <summary>The canvas has no pixels to snap to.</summary>
    Vector = 2,

    /// <summary>Text is drawn as paths.</summary>
    Outlines = 4,
}
