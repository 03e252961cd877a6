namespace QHtml.Layout;

/// <summary>Margins and gaps that meet, and so merge.</summary>
/// <param name="Positive">The largest margin.</param>
/// <param name="Negative">The most negative margin.</param>
/// <param name="Gap">The largest of QHTML's gaps, which vanish at the top and bottom of a document or a cell.</param>
internal readonly record struct Strut(float Positive, float Negative, float Gap)
{
    public float Size => Math.Max(Positive, Gap) + Negative;

    public float SizeWithoutGap => Positive + Negative;

    public static Strut Of(float margin, float gap) => new(Math.Max(0, margin), Math.Min(0, margin), gap);

    public Strut With(in Strut other) =>
        new(Math.Max(Positive, other.Positive), Math.Min(Negative, other.Negative), Math.Max(Gap, other.Gap));
}

/// <summary>What came of laying a box out. An arrangement gives it for the content box, and the layouter for the border box.</summary>
internal struct Outcome
{
    public double Width, Height;

    /// <summary>How wide it would have had to be for the lines that it got.</summary>
    public double UsedWidth;

    /// <summary>From its top. They count only where <see cref="HasBaseline"/>.</summary>
    public double FirstBaseline, LastBaseline;

    /// <summary>The margins of its children that reach out of it.</summary>
    public Strut Above, Below;

    /// <summary>How much of a line limit it takes.</summary>
    public int LineCount;

    public bool HasBaseline;

    /// <summary>Set where a rule, or a line of boxes alone, comes before the first baseline: where text would stand in that.</summary>
    public float? LeadingBaseline;

    /// <summary>Whether the margins above and below it meet.</summary>
    public bool IsEmpty;

    /// <summary>A list's marker stands in the first line, also where that has no text.</summary>
    public readonly double MarkerBaseline => LeadingBaseline ?? (HasBaseline ? FirstBaseline : 0);

    /// <summary>Takes in the baselines of the next thing down, whose top is at <paramref name="top"/>.</summary>
    public void AddBaselines(double top, double first, double last)
    {
        FirstBaseline = HasBaseline ? FirstBaseline : top + first;
        LastBaseline = top + last;
        HasBaseline = true;
    }
}
