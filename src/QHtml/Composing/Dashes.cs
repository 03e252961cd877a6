using SkiaSharp;

namespace QHtml.Composing;

/// <summary>Makes the dashes or dots of a line. They have Chromium's sizes, and gaps that let the line start and end with one.</summary>
internal static class Dashes
{
    public const int AllSides = 0b1111;

    // A line with more is drawn solid.
    private const int MostDashes = 10_000;

    // Thinner dots are squares, which stay sharp.
    private const int WidestSquareDot = 3;

    /// <summary>The dashes of some sides of a border, given as bits clockwise from the top. Null where they would be too many.</summary>
    public static SKPath? Along(in BoxShape shape, int sides, float width, bool isDotted)
    {
        var rect = shape.Outer.Rect;
        if ((rect.Width + rect.Height) / width > MostDashes)
        {
            return null;
        }

        if (!shape.Outer.Corners.IsSquare)
        {
            return Around(shape.Outer.Inside(shape.Border.Times(0.5f)), width, isDotted);
        }

        ReadOnlySpan<SKRect> bars =
        [
            rect with { Bottom = rect.Top + width },
            rect with { Left = rect.Right - width },
            rect with { Top = rect.Bottom - width },
            rect with { Right = rect.Left + width },
        ];
        var path = new SKPath();
        for (var side = 0; side < bars.Length; side++)
        {
            if ((sides & (1 << side)) != 0)
            {
                AddBar(path, bars[side], isUpright: side % 2 == 1, isDotted);
            }
        }

        return path;
    }

    public static void AddBar(SKPath path, SKRect bar, bool isUpright, bool isDotted)
    {
        var width = isUpright ? bar.Width : bar.Height;
        var length = isUpright ? bar.Height : bar.Width;
        var (dash, gap) = Pattern(width, length, isDotted, isClosed: false);
        if (length / (dash + gap) > MostDashes)
        {
            path.AddRect(bar);
            return;
        }

        for (var i = 0; i * (dash + gap) < length; i++)
        {
            var start = i * (dash + gap);
            var size = Math.Min(dash, length - start);
            var mark = isUpright
                ? SKRect.Create(bar.Left, bar.Top + start, width, size)
                : SKRect.Create(bar.Left + start, bar.Top, size, width);
            if (isDotted && width > WidestSquareDot)
            {
                path.AddOval(mark);
            }
            else
            {
                path.AddRect(mark);
            }
        }
    }

    private static SKPath? Around(in Outline middle, float width, bool isDotted)
    {
        using var line = new SKPath();
        middle.AddTo(line);
        using var measure = new SKPathMeasure(line);
        var (dash, gap) = Pattern(width, MathF.Floor(measure.Length), isDotted, isClosed: true);
        var isRound = isDotted && width > WidestSquareDot;
        using var effect = SKPathEffect.CreateDash(isRound ? [0, dash + gap] : [dash, gap], 0);
        using var pen = new SKPaint
        {
            Style = SKPaintStyle.Stroke,
            StrokeWidth = width,
            StrokeCap = isRound ? SKStrokeCap.Round : SKStrokeCap.Butt,
            PathEffect = effect,
        };
        return pen.GetFillPath(line);
    }

    private static (float Dash, float Gap) Pattern(float width, float length, bool isDotted, bool isClosed)
    {
        var isThick = width >= 3;
        var dash = isDotted ? width : width * (isThick ? 2 : 3);
        var gap = isDotted || isThick ? width : width * 2;
        if (length <= 2 * dash)
        {
            return (Math.Max(length, 1), gap);
        }

        if (isDotted && width <= WidestSquareDot)
        {
            return (dash, gap);
        }

        var fewer = Math.Max(isClosed ? 1 : 2, MathF.Floor((isClosed ? length : length + gap) / (dash + gap)));
        var wide = GapFor(fewer);
        var narrow = GapFor(fewer + 1);
        return (dash, narrow <= 0 || Math.Abs(wide - gap) < Math.Abs(narrow - gap) ? wide : narrow);

        float GapFor(float dashes) => (length - (dashes * dash)) / (isClosed ? dashes : dashes - 1);
    }
}
