using System.Globalization;
using System.Text;
using QHtml.Primitives;
using SkiaSharp;
using static QHtml.Saving.Svg.SvgText;

namespace QHtml.Saving.Svg;

/// <summary>Writes rounded rectangles and outlines.</summary>
internal static class SvgShapes
{
    /// <summary>Starts the shortest element that has the shape. The caller adds its paint, and ends it.</summary>
    public static SvgText Box(this SvgText svg, SKRect rect, in Corners corners)
    {
        var fitted = corners.FittedTo(rect.Size);
        if (fitted.IsSquare)
        {
            return svg.Raw("<rect").Place(rect);
        }

        return fitted.IsUniform
            ? svg.Raw("<rect").Place(rect).Set("rx", fitted.TopLeft.Width).Set("ry", fitted.TopLeft.Height, fitted.TopLeft.Width)
            : svg.Raw("<path").Set("d", BoxPath(rect, fitted));
    }

    public static string BoxPath(SKRect rect, in Corners corners)
    {
        var fitted = corners.FittedTo(rect.Size);
        var topLeft = Round(fitted.TopLeft);
        var topRight = Round(fitted.TopRight);
        var bottomRight = Round(fitted.BottomRight);
        var bottomLeft = Round(fitted.BottomLeft);
        return $"M{Number((double)rect.Left + topLeft.Width)} {Number(rect.Top)}"
            + $"H{Number((double)rect.Right - topRight.Width)}{Arc(topRight, 1, 1)}"
            + $"V{Number((double)rect.Bottom - bottomRight.Height)}{Arc(bottomRight, -1, 1)}"
            + $"H{Number((double)rect.Left + bottomLeft.Width)}{Arc(bottomLeft, -1, -1)}"
            + $"V{Number((double)rect.Top + topLeft.Height)}{Arc(topLeft, 1, -1)}z";
    }

    /// <summary>A glyph's outline in whole units, each relative to the last.</summary>
    public static string GlyphPath(SKPath outline)
    {
        var path = new GlyphPen();
        using var verbs = outline.CreateRawIterator();
        Span<SKPoint> points = stackalloc SKPoint[4];
        for (var verb = verbs.Next(points); verb != SKPathVerb.Done; verb = verbs.Next(points))
        {
            path.Add(verb, points);
        }

        return path.ToString();
    }

    private static SKSize Round(SKSize corner) => corner is { Width: > 0, Height: > 0 } ? corner : default;

    private static string Arc(SKSize radii, int across, int down) => radii.IsEmpty
        ? ""
        : $"a{Number(radii.Width)} {Number(radii.Height)} 0 0 1 {Number(across * radii.Width)} {Number(down * radii.Height)}";

    /// <summary>Follows what a reader will make of the numbers, so that rounding never adds up.</summary>
    private sealed class GlyphPen
    {
        private readonly StringBuilder _text = new();
        private SKPointI _at, _start;
        private SKPointI? _mirroredControl;
        private char _command;

        public void Add(SKPathVerb verb, ReadOnlySpan<SKPoint> points)
        {
            var mirrored = _mirroredControl;
            _mirroredControl = null;
            switch (verb)
            {
                case SKPathVerb.Move:
                    Write('m', points[..1]);
                    _start = _at;
                    break;
                case SKPathVerb.Line:
                    AddLine(points[1]);
                    break;
                case SKPathVerb.Quad or SKPathVerb.Conic:
                    AddQuadratic(points[1..3], mirrored);
                    break;
                case SKPathVerb.Cubic:
                    Write('c', points[1..]);
                    break;
                default:
                    Write('z', []);
                    _at = _start;
                    break;
            }
        }

        public override string ToString() => _text.ToString();

        private void AddLine(SKPoint end)
        {
            var step = SKPointI.Round(end) - _at;
            if (step.X != 0 && step.Y != 0)
            {
                Write('l', [end]);
                return;
            }

            Write(step.Y == 0 ? 'h' : 'v', []);
            Append(step.X + step.Y);
            _at += step;
        }

        // TrueType's curves mostly go on from a mirror image of the last control point, which SVG can leave out too.
        private void AddQuadratic(ReadOnlySpan<SKPoint> points, SKPointI? mirrored)
        {
            const float Tolerance = 1.5f;
            var isSmooth = mirrored is { } guess && SKPoint.Distance(guess, points[0]) <= Tolerance;
            var control = isSmooth ? mirrored!.Value : SKPointI.Round(points[0]);
            Write(isSmooth ? 't' : 'q', isSmooth ? points[1..] : points);
            _mirroredControl = _at + _at - control;
        }

        private void Write(char command, ReadOnlySpan<SKPoint> points)
        {
            if (command != _command || command == 'm')
            {
                _text.Append(command);
                _command = command;
            }

            var from = _at;
            foreach (var point in points)
            {
                _at = SKPointI.Round(point);
                Append(_at.X - from.X);
                Append(_at.Y - from.Y);
            }
        }

        private void Append(int number)
        {
            var needsGap = number >= 0 && char.IsAsciiDigit(_text[^1]);
            _text.Append(needsGap ? " " : "").Append(number.ToString(CultureInfo.InvariantCulture));
        }
    }
}
