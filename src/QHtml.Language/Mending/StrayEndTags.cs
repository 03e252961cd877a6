using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;

namespace QHtml.Language.Mending;

/// <summary>Reports end tags that close nothing, unless they only follow from a mistake that has been reported.</summary>
internal sealed class StrayEndTags(TokenCursor cursor, Reporter reporter)
{
    private (OpenBox? Within, int Count)[]? _forgiven;

    /// <summary>Lets one end tag pass in silence while <paramref name="within"/> is open.</summary>
    public void Forgive(TagKind kind, OpenBox within)
    {
        _forgiven ??= new (OpenBox?, int)[TagInfo.KindCount];
        ref var entry = ref _forgiven[(int)kind];
        entry = entry.Within is { IsOpen: true } earlier ? (earlier, entry.Count + 1) : (within, 1);
    }

    public bool TakeForgiven(TagKind kind)
    {
        if (_forgiven?[(int)kind] is not ({ IsOpen: true } within, var count))
        {
            return false;
        }

        _forgiven[(int)kind] = count > 1 ? (within, count - 1) : default;
        return true;
    }

    public void ReportStray(TagInfo tag)
    {
        var span = cursor.Token.Span;
        if (!FollowsFromMistake(tag) && reporter.Wants(Rules.StrayEndTag, span))
        {
            var reason = tag.EndTag == EndTag.None ? $"{tag.Name} has no end tag" : $"no {tag.Name} is open here";
            var removal = new Fix("Remove the end tag", span, "");
            reporter.Add(Rules.StrayEndTag, span, $"{reporter.Show(span)} is ignored, because {reason}.", removal);
        }
    }

    public void ReportCrossing(TagInfo tag)
    {
        var span = cursor.Token.Span;
        if (!FollowsFromMistake(tag) && reporter.Wants(Rules.CrossesBranch, span))
        {
            reporter.Add(Rules.CrossesBranch, span,
                $"{reporter.Show(span)} stands inside an IF or FOR, and its {tag.Name} was opened outside. Move one of them.");
        }
    }

    private bool FollowsFromMistake(TagInfo tag) =>
        TakeForgiven(tag.Kind) || reporter.BrokenTags.Explains(tag.Name, 0, cursor.Token.Span.Start);
}
