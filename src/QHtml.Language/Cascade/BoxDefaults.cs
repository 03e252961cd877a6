using QHtml.Language.Schema;
using QHtml.Language.Templates;
using QHtml.Language.Tree;

namespace QHtml.Language.Cascade;

/// <summary>What QHTML's own blocks have where their attributes are silent.</summary>
internal static class BoxDefaults
{
    private static readonly double[] HeadingGaps = [0.67, 0.83, 1, 1.33, 1.67, 2.33];

    /// <summary>The room above and below, in ems.</summary>
    public static double GapOf(Element block) => block.Kind switch
    {
        TagKind.Paragraph => 1,
        TagKind.List when block.OuterOfKind is null => 1,
        TagKind.Heading => HeadingGaps[block.Tag!.HeadingLevel - 1],
        _ => 0,
    };

    public static ListMarker MarkerOf(Element list) => list switch
    {
        { Tag.Name: "OL" } => ListMarker.Decimal,
        { OuterOfKind: null } => ListMarker.Disc,
        { OuterOfKind.OuterOfKind: null } => ListMarker.Circle,
        _ => ListMarker.Square,
    };
}
