using QHtml.Language.Diagnostics;

namespace QHtml.Language.Binding;

internal enum CallbackKind { Text, Doc, Control, Link }

/// <summary>The generated members that one or more tags share.</summary>
/// <param name="Kind">Which tag they serve.</param>
/// <param name="Key">
/// Unique within the kind: the stem, and "#2", "#3" and so on after it for the same stem with other item types.
/// </param>
/// <param name="Stem">The part of the names that the tag gives: Status, 7, Trend, Document, Stop, ControlMinus4.</param>
/// <param name="Span">The first tag.</param>
/// <param name="Items">The enclosing loops, outermost first.</param>
/// <param name="HasSize">Whether every such DOC or CONTROL has both a width and a height.</param>
/// <param name="IsUnnamed">Whether this is a TXT known by its ID, or a DOC with no name.</param>
internal sealed record Callback(
    CallbackKind Kind, string Key, string Stem, SourceSpan Span, IReadOnlyList<LoopItem> Items, bool HasSize, bool IsUnnamed)
{
    public string GetTextMethod => IsUnnamed ? "GetText" + Stem : "Get" + Stem + "Text";

    public string DrawMethod => "Draw" + Stem;

    public string MeasureMethod => "Measure" + Stem;

    public string BoundsProperty => Stem + "Bounds";

    public string ClickedMethod => "On" + Stem + "Clicked";
}

/// <summary>A loop's variable. A null type stands for object.</summary>
internal sealed record LoopItem(string Name, TypeName? Type);
