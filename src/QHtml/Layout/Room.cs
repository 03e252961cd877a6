namespace QHtml.Layout;

/// <summary>How much of a layout is wanted.</summary>
internal enum Pass : byte
{
    /// <summary>Everything, for good. It is the last thing asked of a box.</summary>
    Final,

    Size,
    SizeAndBaseline,
}

/// <summary>What decides where lines end, and how many there are.</summary>
/// <param name="Wraps">Whether a width is in force: a MaxWidth, or a box's own.</param>
/// <param name="CanGrow">Whether the box takes its width from the lines, as a cell does not.</param>
/// <param name="MaxLines">The line limit that each cell, flex item and nested view has to itself; 0 for none.</param>
/// <param name="LinesLeft">What remains of the limit in force.</param>
/// <param name="MoreFollows">Whether the limit hides something after this box.</param>
/// <param name="IsClamp">Whether the limit is a line-clamp, whose last line breaks as any other before it gets its ellipsis.</param>
internal readonly record struct LineRules(bool Wraps, bool CanGrow, int MaxLines, int LinesLeft, bool MoreFollows, bool IsClamp)
{
    /// <summary>The rules for a box that has the line limit to itself.</summary>
    public static LineRules Fresh(bool wraps, bool canGrow, int maxLines) =>
        new(wraps, canGrow, maxLines, maxLines > 0 ? maxLines : int.MaxValue, MoreFollows: false, IsClamp: false);
}

/// <summary>What percentages are of. A height that is not definite is NaN.</summary>
internal readonly record struct Container(double Width, double Height);

/// <summary>What a box is laid out in. Its parent has settled its width, and perhaps its height.</summary>
/// <param name="Width">Of the border box.</param>
/// <param name="Container">What the box's own percentages are of.</param>
/// <param name="Lines">The rules for its lines.</param>
/// <param name="Pass">How much is wanted.</param>
internal readonly record struct Room(double Width, Container Container, LineRules Lines, Pass Pass)
{
    /// <summary>Of the border box. NaN leaves it to the box.</summary>
    public double Height { get; init; } = double.NaN;

    /// <summary>Whether <see cref="Height"/> came from the content, so that percentages inside cannot be of it.</summary>
    public bool IsHeightIndefinite { get; init; }

    /// <summary>Whether the content's own height is wanted, whatever the box's style asks for.</summary>
    public bool IgnoresAskedHeight { get; init; }

    /// <summary>For a table or a view: <see cref="Width"/> is only the most that it may take.</summary>
    public bool Shrinks { get; init; }
}

/// <summary>What a box's content is arranged in.</summary>
/// <param name="Size">The content box, whose height is NaN where percentages cannot be of it.</param>
/// <param name="Height">The content box's height where it is settled, definite or not; else NaN.</param>
/// <param name="MinHeight">The least that the content box will be.</param>
/// <param name="MaxHeight">The most.</param>
/// <param name="Lines">The rules for its lines.</param>
/// <param name="Pass">How much is wanted.</param>
internal readonly record struct Inside(Container Size, double Height, double MinHeight, double MaxHeight, LineRules Lines, Pass Pass)
{
    /// <summary>Whether taller content beats <see cref="Height"/>.</summary>
    public bool GrowsWithContent { get; init; }

    public double Width => Size.Width;
}
