namespace QHtml.Language;

/// <summary>How much input is accepted. Past a limit comes a refusal that names it.</summary>
internal static class Limits
{
    public const int MarkupLength = 4 * 1024 * 1024;
    public const int Nesting = 256;

    /// <summary>How often, in all, a tag may stay open past the end of one that was opened before it.</summary>
    public const int Overlaps = 1_000_000;

    public const int Links = 64;
    public const int Imports = 256;
    public const int Languages = 1000;
    public const int EntryNesting = 32;
    public const int TextSourceNesting = 16;
    public const int TextSourceTotal = 4 * 1024 * 1024;
    public const long Pixels = 100_000_000;

    /// <summary>The most pixels in one width, height, border, padding, spacing, margin or radius.</summary>
    public const int Length = 1_000_000;

    public const int FontPoints = 10_000;
    public const int ColumnSpan = 1000;
    public const int RowSpan = 65_534;
}
