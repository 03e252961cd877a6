namespace QHtml.Images.Metafiles.Gdi;

/// <summary>What a metafile's recording must know of the canvas that it is for.</summary>
/// <param name="Enlargement">How many device pixels a picture pixel is wide, rounded, from 1 to <see cref="LargestEnlargement"/>.</param>
/// <param name="IsSlanted">Whether the canvas is rotated or skewed.</param>
internal readonly record struct Playback(int Enlargement, bool IsSlanted)
{
    /// <summary>Stands for itself and for all that are larger.</summary>
    public const int LargestEnlargement = 5;

    public static Playback Plain => new(1, IsSlanted: false);

    /// <summary>The width of a device pixel in picture pixels.</summary>
    public float DevicePixel => Enlargement == LargestEnlargement ? 0 : 1f / Enlargement;

    // The compiler's own would allocate its comparers during a repaint.
    public bool Equals(Playback other) => Enlargement == other.Enlargement && IsSlanted == other.IsSlanted;

    public override int GetHashCode() => HashCode.Combine(Enlargement, IsSlanted);
}
