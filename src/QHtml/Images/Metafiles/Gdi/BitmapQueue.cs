using SkiaSharp;

namespace QHtml.Images.Metafiles.Gdi;

/// <summary>Where and how a bitmap is drawn.</summary>
/// <param name="Size">The whole bitmap's.</param>
/// <param name="Source">The part of it that is drawn.</param>
/// <param name="Matrix">Takes its pixels to the picture's.</param>
/// <param name="Clip">The clip in force.</param>
internal readonly record struct BitmapPlace(SKSizeI Size, SKRect Source, SKMatrix Matrix, Clip? Clip);

/// <summary>
/// Draws bitmaps. GDI has no alpha, so files cut a shape with two or three raster operations in one place. Those wait here, and
/// become one bitmap with alpha, which can be smoothed and which SVG and PDF can hold.
/// </summary>
internal sealed class BitmapQueue(Recording recording) : IDisposable
{
    private const int LongestRun = 3;
    private const uint Rgb = 0xFFFFFF;

    private static readonly SKSamplingOptions Exact = new(SKFilterMode.Nearest);
    private static readonly SKSamplingOptions Blocks = new(SKFilterMode.Nearest, SKMipmapMode.Linear);

    private readonly List<Transfer> _waiting = [];
    private BitmapPlace _place;
    private bool _followsXor;

    /// <summary>Takes over a bitmap whose pixels the operation has already mapped.</summary>
    public void Add(SKBitmap bitmap, BitmapPlace place, RasterOp mix, bool halftones, byte opacity)
    {
        if (mix.MaySmooth || place != _place || _waiting.Count == LongestRun)
        {
            Flush(next: mix);
        }

        _place = place;
        _waiting.Add(new(bitmap, mix, halftones, opacity));
    }

    /// <summary>Draws what waits, before something else is drawn.</summary>
    public void MakeWayFor(RasterOp mix)
    {
        Flush(next: mix);
        Remember(mix);
    }

    public void Dispose() => _waiting.ForEach(transfer => transfer.Bitmap.Dispose());

    private void Flush(RasterOp next)
    {
        if (_waiting.Count > 1 && Merged() is { } merged)
        {
            Draw(_waiting[^1] with { Bitmap = merged, Mix = RasterOp.Copy }, next);
        }
        else
        {
            for (var i = 0; i < _waiting.Count; i++)
            {
                Draw(_waiting[i], i + 1 < _waiting.Count ? _waiting[i + 1].Mix : next);
            }
        }

        Dispose();
        _waiting.Clear();
    }

    private void Remember(RasterOp mix) => _followsXor = mix.IsXor || (_followsXor && !mix.MaySmooth);

    /// <summary>Null unless the operations leave each pixel either as it was or in a colour of their own.</summary>
    private SKBitmap? Merged()
    {
        if (_waiting.Exists(transfer => transfer.Mix.MaySmooth))
        {
            return null;
        }

        var merged = BitmapDecoder.Allocate(_place.Size.Width, _place.Size.Height, SKAlphaType.Premul);

        // Any run of operations comes to (target AND kept) XOR flipped.
        var flipped = Dib.Pixels(merged);
        var kept = new uint[flipped.Length];
        Array.Fill(kept, Rgb);
        foreach (var transfer in _waiting)
        {
            Apply(transfer, kept, flipped);
        }

        for (var i = 0; i < kept.Length; i++)
        {
            var isUntouched = kept[i] == Rgb && flipped[i] == 0;
            if (!isUntouched && kept[i] != 0)
            {
                merged.Dispose();
                return null;
            }

            flipped[i] = isUntouched ? 0 : flipped[i] | ~Rgb;
        }

        return merged;
    }

    private static void Apply(Transfer transfer, Span<uint> kept, Span<uint> flipped)
    {
        var pixels = Dib.Pixels(transfer.Bitmap);
        for (var i = 0; i < pixels.Length; i++)
        {
            if (pixels[i] == 0)
            {
                continue;
            }

            var color = pixels[i] & Rgb;
            switch (transfer.Mix.Mode)
            {
                case SKBlendMode.Darken:
                    kept[i] &= color;
                    flipped[i] &= color;
                    break;
                case SKBlendMode.Lighten:
                    kept[i] &= ~color;
                    flipped[i] |= color;
                    break;
                default:
                    flipped[i] ^= color;
                    break;
            }
        }
    }

    private void Draw(Transfer transfer, RasterOp next)
    {
        var mix = transfer.Mix;
        var source = _place.Source;

        // An XOR undoes an earlier one only where no bit has been blended in between.
        var mustBeExact = !mix.MaySmooth && (mix.IsXor || next.IsXor || _followsXor);
        Remember(mix);

        // GDI enlarges by repeating pixels unless it is asked to halftone.
        var isBlended = transfer.Halftones || Device.ScaleOf(_place.Matrix) < 1.5f;
        var sampling = mustBeExact ? Exact : isBlended ? BitmapPicture.Smooth : Blocks;
        using var image = BitmapDecoder.Freeze(transfer.Bitmap);
        using var paint = mix.CreatePaint();
        paint.Color = SKColors.Black.WithAlpha(transfer.Opacity);
        var smoothsEdges = !mustBeExact && recording.SmoothsHardEdge();
        var isSolid = mix.MaySmooth && image.AlphaType == SKAlphaType.Opaque && transfer.Opacity == byte.MaxValue;
        paint.IsAntialias = smoothsEdges && !isSolid;

        var bounds = _place.Matrix.MapRect(source);
        recording.Work.Cover(bounds, Math.Max(DrawingWork.Sampled, mix.Steps));
        var canvas = recording.Begin(_place.Clip, bounds);
        canvas.Save();
        canvas.Concat(_place.Matrix);
        canvas.DrawImage(image, source, source, sampling, paint);
        if (smoothsEdges && isSolid)
        {
            using var shader = image.ToShader(SKShaderTileMode.Clamp, SKShaderTileMode.Clamp, sampling);
            using var rim = Recording.RimOf(paint);
            rim.Shader = shader;
            canvas.DrawRect(source, rim);
        }

        canvas.Restore();
    }

    private sealed record Transfer(SKBitmap Bitmap, RasterOp Mix, bool Halftones, byte Opacity);
}
