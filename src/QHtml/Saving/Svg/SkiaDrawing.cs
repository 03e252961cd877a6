using System.Runtime.InteropServices;
using System.Text;
using QHtml.Painting;
using SkiaSharp;

namespace QHtml.Saving.Svg;

/// <summary>Turns what only a canvas can take, such as a callback's drawing or a metafile, into SVG by way of Skia's own canvas.</summary>
internal static class SkiaDrawing
{
    public static string ToSvg(SKSize size, SvgDefinitions definitions, Action<SKCanvas> draw)
    {
        var bounds = SKRect.Create(MathF.Ceiling(size.Width), MathF.Ceiling(size.Height));
        using var recorder = new SKPictureRecorder();
        var recorded = recorder.BeginRecording(bounds);
        CanvasProbe.MarkForSvg(recorded);
        draw(recorded);
        using var recording = recorder.EndRecording();
        using var mended = WithoutTranslucentBlack(recording);

        using var bytes = new SKDynamicMemoryWStream();
        using (var canvas = SKSvgCanvas.Create(bounds, bytes))
        {
            (mended ?? recording).Playback(canvas);
        }

        using var data = bytes.DetachAsData();
        var file = Encoding.UTF8.GetString(data.AsSpan()).Replace(SvgText.IdMark, '\uFFFD');
        var rootEnd = file.IndexOf('>', file.IndexOf("<svg", StringComparison.Ordinal));
        var end = file.LastIndexOf("</svg>", StringComparison.Ordinal);

        // Skia leaves out a fill that is black, which a page around the picture could then change.
        return end < 0 ? "" : $"<g fill=\"#000\">{WithOwnIdsAndShortArcs(file[(rootEnd + 1)..end], definitions)}</g>";
    }

    /// <summary>
    /// Skia's SVG canvas drops the alpha of a black fill. So each such paint in the recording's bytes, where the usual mitre limit
    /// comes before the colour, gets the faintest blue. Returns null where there is none.
    /// </summary>
    private static SKPicture? WithoutTranslucentBlack(SKPicture recording)
    {
        const float FaintestBlue = 1f / 255;
        ReadOnlySpan<float> mitreAndBlack = [4, 0, 0, 0];
        var pattern = MemoryMarshal.AsBytes(mitreAndBlack);
        using var data = recording.Serialize();
        var bytes = data.ToArray();
        var isChanged = false;
        var rest = bytes.AsSpan();
        while (rest.IndexOf(pattern) is >= 0 and var at && at + pattern.Length + sizeof(float) <= rest.Length)
        {
            if (BitConverter.ToSingle(rest[(at + pattern.Length)..]) is >= FaintestBlue and < 1)
            {
                isChanged = BitConverter.TryWriteBytes(rest[(at + pattern.Length - sizeof(float))..], FaintestBlue);
            }

            rest = rest[(at + pattern.Length)..];
        }

        return isChanged ? SKPicture.Deserialize(bytes) : null;
    }

    // Skia repeats some ids in every file, and counts others through the whole process. Text cannot match, as its quotes are escaped.
    private static string WithOwnIdsAndShortArcs(string svg, SvgDefinitions definitions)
    {
        var ids = new Dictionary<string, string>();
        var parts = svg.Split('"');
        for (var i = 1; i < parts.Length; i += 2)
        {
            var value = parts[i];
            if (parts[i - 1].EndsWith(" id=", StringComparison.Ordinal))
            {
                parts[i] = ids[value] = definitions.NewId();
            }
            else if (parts[i - 1].EndsWith(" d=", StringComparison.Ordinal))
            {
                parts[i] = SkiaArcs.Shorten(value);
            }
            else if (value.StartsWith("url(#", StringComparison.Ordinal) && ids.TryGetValue(value[5..^1], out var painted))
            {
                parts[i] = SvgDefinitions.Url(painted);
            }
            else if (value.StartsWith('#') && ids.TryGetValue(value[1..], out var used))
            {
                parts[i] = "#" + used;
            }
        }

        return string.Join('"', parts);
    }
}
