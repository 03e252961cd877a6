namespace QHtml.Svg.Reading;

/// <summary>An SVG that names nothing outside itself.</summary>
/// <param name="Xml">UTF-8, with no DTD.</param>
/// <param name="Frame">Its size.</param>
/// <param name="Images">The data addresses that it may draw, each with the number of elements that it stands for.</param>
internal sealed record SvgSource(byte[] Xml, SvgFrame Frame, IReadOnlyDictionary<string, long> Images)
{
    public bool UsesCurrentColor { get; init; }

    /// <summary>Of the bitmaps in it.</summary>
    public long Pixels { get; init; }

    /// <summary>What was taken out, worded to follow "is drawn without".</summary>
    public string? Omissions { get; init; }

    /// <summary>Whether a root's <c>color</c> stands in the way of the text's.</summary>
    public static bool IsOwnColor(string color) => color.Trim().ToLowerInvariant() is not ("" or "inherit" or "currentcolor");
}
