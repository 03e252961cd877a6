namespace QHtml.Cli.Previews.Live;

/// <summary>All that a live preview shows of one view. The page and the editor both get it as JSON.</summary>
/// <param name="Picture">Null where the view has an error and has never been drawn.</param>
/// <param name="IsStale">Whether the picture is from before the error.</param>
/// <param name="Mistakes">Its errors and warnings.</param>
internal sealed record Drawing(Picture? Picture, bool IsStale, IReadOnlyList<Mistake> Mistakes)
{
    public Drawing Or(Picture? lastGood) =>
        Picture is null && lastGood is not null ? this with { Picture = lastGood, IsStale = true } : this;
}

/// <param name="Png">The picture, at the scale that was asked for.</param>
/// <param name="Width">In the view's pixels, with its margins.</param>
/// <param name="Height">Likewise.</param>
/// <param name="Regions">From the largest to the smallest, so that the last one under a point is the one that is meant.</param>
/// <param name="Places">What the regions point to.</param>
internal sealed record Picture(byte[] Png, int Width, int Height, IReadOnlyList<Region> Regions, IReadOnlyList<Place> Places);

/// <param name="Corners">Four times x and y, in the view's pixels from the picture's top left.</param>
/// <param name="IsBox">False for a stretch of text, which has no outline.</param>
/// <param name="Place">The index of its tag's place.</param>
internal sealed record Region(float[] Corners, bool IsBox, int Place);

/// <summary>A stretch of a file. Lines and columns count from 1, and the end is exclusive.</summary>
/// <param name="File">The file's name, for a reader.</param>
/// <param name="Path">Its full path, or null for the view's own markup.</param>
/// <param name="Line">Where it starts.</param>
/// <param name="Column">In that line.</param>
/// <param name="EndLine">Where it ends.</param>
/// <param name="EndColumn">In that line.</param>
/// <param name="Text">The start of what stands there.</param>
internal sealed record Place(string File, string? Path, int Line, int Column, int EndLine, int EndColumn, string Text);

internal sealed record Mistake(string Severity, string? Id, string Message)
{
    public Place? Place { get; init; }

    /// <summary>The line of source, and under it a line that points at the place.</summary>
    public string? Excerpt { get; init; }
}
