using QHtml.Language.Templates;

namespace QHtml.Language.Css;

/// <summary>Reads a place in a box, such as <c>right 10px top</c>.</summary>
internal static class Positions
{
    private static readonly Keywords Edges = Keywords.InOrder("- center left right top bottom");

    private enum Edge { None, Center, Left, Right, Top, Bottom }

    /// <summary>A list of the distances from the left and from the top.</summary>
    public static Term? Position(ValueReader reader)
    {
        var parts = reader.Repeat(Part, most: 4);
        var offsets = parts.Count > 2 ? PairedWithEdges(parts) : parts.ConvertAll(Alone);
        if (offsets.Count == 1)
        {
            offsets.Add(new Offset(Edge.Center, null));
        }

        if (offsets is not [var first, var second])
        {
            return null;
        }

        if (!first.IsVertical && !second.IsHorizontal)
        {
            return Term.List(first.Distance, second.Distance);
        }

        var canSwap = parts.Count == 1 || (first.Edge != Edge.None && second.Edge != Edge.None);
        return canSwap && !first.IsHorizontal && !second.IsVertical ? Term.List(second.Distance, first.Distance) : null;
    }

    public static Term? Across(ValueReader reader) => OneAxis(reader) is { IsVertical: false } offset ? offset.Distance : null;

    public static Term? Down(ValueReader reader) => OneAxis(reader) is { IsHorizontal: false } offset ? offset.Distance : null;

    private static Offset? OneAxis(ValueReader reader)
    {
        var parts = reader.Repeat(Part, most: 2);
        return (parts.Count == 2 ? PairedWithEdges(parts) : parts.ConvertAll(Alone)) is [var only] ? only : null;
    }

    private static Term? Part(ValueReader reader) => reader.Keyword(Edges) ?? Quantities.LengthOrPercent(reader);

    private static Offset Alone(Term part) => part.Kind == TermKind.Keyword ? new((Edge)part.Number, null) : new(Edge.None, part);

    // Empty where a length follows no edge.
    private static List<Offset> PairedWithEdges(List<Term> parts)
    {
        var offsets = new List<Offset>();
        foreach (var part in parts)
        {
            if (part.Kind == TermKind.Keyword)
            {
                offsets.Add(Alone(part));
            }
            else if (offsets is [.., { Edge: not Edge.Center, Length: null } last])
            {
                offsets[offsets.Count - 1] = last with { Length = part };
            }
            else
            {
                return [];
            }
        }

        return offsets;
    }

    private readonly record struct Offset(Edge Edge, Term? Length)
    {
        public bool IsHorizontal => Edge is Edge.Left or Edge.Right;

        public bool IsVertical => Edge is Edge.Top or Edge.Bottom;

        public Term Distance => Edge switch
        {
            Edge.Center => Term.Percent(50),
            Edge.Right or Edge.Bottom when Length is null => Term.Percent(100),
            Edge.Right or Edge.Bottom => Calculation.Add(Term.Percent(100), Calculation.Negate(Length!)),
            _ => Length ?? Term.Percent(0),
        };
    }
}
