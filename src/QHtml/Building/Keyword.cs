using QHtml.CompilerServices;
using QHtml.Language.Templates;

namespace QHtml.Building;

/// <summary>Reads the keyword settings that are inherited where a node lacks them.</summary>
internal static class Keyword
{
    public static Align? Align(Node node) => node[Setting.Align] is { Kind: ValueKind.Number } value ? (Align)(int)value.Number : null;

    public static VAlign? VAlign(Node node) => node[Setting.VAlign] is { Kind: ValueKind.Number } value ? (VAlign)(int)value.Number : null;

    public static Direction? Direction(Node node) =>
        node[Setting.Direction] is { Kind: ValueKind.Number } value ? (Direction)(int)value.Number : null;
}
