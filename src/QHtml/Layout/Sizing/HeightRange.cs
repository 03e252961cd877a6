namespace QHtml.Layout;

/// <summary>What is known of a border box's height before its content is arranged.</summary>
/// <param name="Settled">The height, or NaN where the content decides.</param>
/// <param name="Min">The least.</param>
/// <param name="Max">The most, which is never less than the least.</param>
/// <param name="IsDefinite">Whether percentages inside may be of it.</param>
/// <param name="GrowsWithContent">Whether taller content beats it, as it does a height that comes from an aspect ratio.</param>
internal readonly record struct HeightRange(double Settled, double Min, double Max, bool IsDefinite, bool GrowsWithContent = false)
{
    public double For(double content)
    {
        var height = double.IsNaN(Settled) ? content : GrowsWithContent ? Math.Max(Settled, content) : Settled;
        return Math.Clamp(height, Min, Max);
    }
}
