using System.Text;
using SkiaSharp;

namespace QHtml.Saving.Svg;

/// <summary>
/// Writes a path's data, with each point relative to the last. It follows what a reader will make of the numbers, so that rounding
/// never adds up.
/// </summary>
internal sealed class SvgPath
{
    // Eight quadratics are within a 100,000th of a quarter circle's radius.
    private const int ConicHalvings = 3;

    private readonly StringBuilder _text = new();
    private readonly double _stepsInUnit;
    private Steps _at, _start;
    private Steps? _mirroredControl;
    private char _command;

    private SvgPath(int stepsInUnit) => _stepsInUnit = stepsInUnit;

    /// <param name="path">The path.</param>
    /// <param name="stepsInUnit">How finely it is rounded: 1, 10, 100 or 1000.</param>
    public static string Of(SKPath path, int stepsInUnit)
    {
        var data = new SvgPath(stepsInUnit);
        using var verbs = path.CreateRawIterator();
        Span<SKPoint> points = stackalloc SKPoint[4];
        for (var verb = verbs.Next(points); verb != SKPathVerb.Done; verb = verbs.Next(points))
        {
            switch (verb)
            {
                case SKPathVerb.Move:
                    data.Write('m', points[..1]);
                    data._start = data._at;
                    break;
                case SKPathVerb.Line:
                    data.AddLine(points[1]);
                    break;
                case SKPathVerb.Quad:
                    data.AddQuadratics(points[..3]);
                    break;
                case SKPathVerb.Conic:
                    data.AddQuadratics(SKPath.ConvertConicToQuads(points[0], points[1], points[2], verbs.ConicWeight(), ConicHalvings));
                    break;
                case SKPathVerb.Cubic:
                    data.Write('c', points[1..]);
                    break;
                default:
                    data.Write('z', []);
                    data._at = data._start;
                    break;
            }
        }

        return data._text.ToString();
    }

    private Steps Round(SKPoint point) => new((long)Math.Round(point.X * _stepsInUnit), (long)Math.Round(point.Y * _stepsInUnit));

    private void AddLine(SKPoint point)
    {
        var end = Round(point);
        if (end.X != _at.X && end.Y != _at.Y)
        {
            Write('l', [point]);
            return;
        }

        Write(end.Y == _at.Y ? 'h' : 'v', []);
        Append(end.X - _at.X + end.Y - _at.Y);
        _at = end;
    }

    // TrueType's curves mostly go on from a mirror image of the last control point, which SVG can leave out too.
    private void AddQuadratics(ReadOnlySpan<SKPoint> points)
    {
        for (var i = 1; i + 1 < points.Length; i += 2)
        {
            var control = Round(points[i]);
            if (_mirroredControl is { } guess && Math.Abs(guess.X - control.X) <= 1 && Math.Abs(guess.Y - control.Y) <= 1)
            {
                control = guess;
                Write('t', points.Slice(i + 1, 1));
            }
            else
            {
                Write('q', points.Slice(i, 2));
            }

            _mirroredControl = new Steps((2 * _at.X) - control.X, (2 * _at.Y) - control.Y);
        }
    }

    private void Write(char command, ReadOnlySpan<SKPoint> points)
    {
        _mirroredControl = null;
        if (command != _command || command == 'm')
        {
            _text.Append(command);
            _command = command;
        }

        var from = _at;
        foreach (var point in points)
        {
            _at = Round(point);
            Append(_at.X - from.X);
            Append(_at.Y - from.Y);
        }
    }

    private void Append(long steps)
    {
        var needsGap = steps >= 0 && char.IsAsciiDigit(_text[^1]);
        _text.Append(needsGap ? " " : "").Append(SvgText.Number(steps / _stepsInUnit));
    }

    private readonly record struct Steps(long X, long Y);
}
