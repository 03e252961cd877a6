using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Styles;
using SkiaSharp;

namespace QHtml.Composing;

/// <summary>A decoration at its place. A tag's line is where the font says, and that of CSS where Chromium puts it.</summary>
/// <param name="Bar">Where a solid line would be, on whole pixels.</param>
/// <param name="Thickness">Before it is rounded.</param>
/// <param name="Outward">The way that leads off the text: 1 is down, -1 is up, and a line through it has 0.</param>
/// <param name="Style">Its shape.</param>
/// <param name="Color">Its colour.</param>
internal readonly record struct TextLine(SKRect Bar, float Thickness, int Outward, DecorationStyle Style, uint Color)
{
    private const float LinesInEm = 10;

    public static TextLine Under(in PlacedPiece placed, Decoration line)
    {
        var gap = line.Em is null ? placed.Item.Style!.Font.UnderlineOffset : MathF.Ceiling(ThicknessOf(placed, line) / 2);
        return At(placed, line, gap, outward: 1);
    }

    public static TextLine Over(in PlacedPiece placed, Decoration line) =>
        At(placed, line, -placed.Item.Style!.FontAscent - MathF.Floor(ThicknessOf(placed, line)), outward: -1);

    public static TextLine Through(in PlacedPiece placed, Decoration line)
    {
        var style = placed.Item.Style!;
        var top = line.Em is null ? style.Font.StrikeOffset : Lengths.Round(-(style.FontAscent / 3f) - (ThicknessOf(placed, line) / 2));
        return At(placed, line, top, outward: 0);
    }

    private static float ThicknessOf(in PlacedPiece placed, Decoration line) => line switch
    {
        { Thickness: { } given } => Math.Max(1, Lengths.Round(given)),
        { Em: { } em } => Math.Max(1, em / LinesInEm),
        _ => placed.Item.Style!.Font.LineThickness,
    };

    private static TextLine At(in PlacedPiece placed, Decoration line, float belowBaseline, int outward)
    {
        var thickness = ThicknessOf(placed, line);
        var bar = SKRect.Create(placed.Rect.Left, placed.Baseline + belowBaseline, placed.Rect.Width, MathF.Floor(thickness));
        return new TextLine(bar, thickness, outward, line.Style, line.Color.Or(placed.Item.Ink));
    }
}
