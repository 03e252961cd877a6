namespace QHtml.Painting;

[Flags]
internal enum PaintMode
{
    Normal = 0,

    /// <summary>BODY's background is left out, for whoever has painted it over the margins.</summary>
    NoBody = 1,

    /// <summary>The canvas is a PDF's, which takes text in reading order, and links.</summary>
    Pdf = 2,

    /// <summary>The drawing will become SVG, so text is drawn as paths.</summary>
    Outlines = 4,

    /// <summary>Either of those: the canvas has no pixels to snap to.</summary>
    Vector = Pdf | Outlines,
}
