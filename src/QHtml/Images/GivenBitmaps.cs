using System.Runtime.CompilerServices;
using SkiaSharp;

namespace QHtml.Images;

/// <summary>Pictures of the caller's bitmaps, whose pixels may change or be disposed after a layout.</summary>
internal static class GivenBitmaps
{
    private static readonly ConditionalWeakTable<SKBitmap, Copy> Copies = [];

    /// <summary>A copy of the pixels, made again only after they change. Null for a bitmap that has none.</summary>
    public static Picture? PictureOf(SKBitmap bitmap)
    {
        ObjectDisposedException.ThrowIf(bitmap.Handle == IntPtr.Zero, bitmap);
        if (!bitmap.ReadyToDraw || bitmap.DrawsNothing)
        {
            return null;
        }

        if (Copies.TryGetValue(bitmap, out var known) && known.IsOf(bitmap))
        {
            return known.Picture;
        }

        var pixels = bitmap.Copy() ?? throw new InsufficientMemoryException("The bitmap cannot be copied.");
        pixels.SetImmutable();
        var copy = new Copy(pixels, new(SKImage.FromBitmap(pixels), isOwned: true));
        Copies.AddOrUpdate(bitmap, copy);
        return copy.Picture;
    }

    /// <summary>The picture shares the memory of the pixels.</summary>
    private sealed record Copy(SKBitmap Pixels, BitmapPicture Picture)
    {
        public bool IsOf(SKBitmap bitmap)
        {
            if (bitmap.Width != Pixels.Width || bitmap.Height != Pixels.Height || bitmap.ColorType != Pixels.ColorType)
            {
                return false;
            }

            var rowLength = Pixels.Width * Pixels.BytesPerPixel;
            var given = bitmap.GetPixelSpan();
            var kept = Pixels.GetPixelSpan();
            for (var y = 0; y < Pixels.Height; y++)
            {
                if (!given.Slice(y * bitmap.RowBytes, rowLength).SequenceEqual(kept.Slice(y * Pixels.RowBytes, rowLength)))
                {
                    return false;
                }
            }

            GC.KeepAlive(bitmap);
            return true;
        }
    }
}
