namespace QHtml;

/// <summary>How a view is saved.</summary>
public sealed record QHtmlSaveOptions
{
    private readonly float _scale = 1;
    private readonly int? _quality;

    /// <summary>Device pixels for each of the view's. In SVG and PDF it scales the picture's stated size. The default is 1.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is not a number above 0.</exception>
    public float Scale
    {
        get => _scale;
        init => _scale = CheckedScale(value, nameof(Scale));
    }

    /// <summary>Whether the picture grows to hold all the ink, such as an italic's overhang or a shadow. It never shrinks.</summary>
    public bool FitInk { get; init; }

    /// <summary>From 1 to 100, for JPEG and WebP. Without it JPEG has 92, and WebP is lossless.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is not from 1 to 100.</exception>
    public int? Quality
    {
        get => _quality;
        init => _quality = value is null or (>= 1 and <= 100)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Quality), value, "The quality must be from 1 to 100.");
    }

    /// <summary>The title of a PDF or an SVG. Without it a PDF takes the markup's TITLE, and an SVG its plain text.</summary>
    public string? Title { get; init; }

    internal static float CheckedScale(float scale, string name) => scale > 0 && float.IsFinite(scale)
        ? scale
        : throw new ArgumentOutOfRangeException(name, scale, "The scale must be a number above 0.");
}
