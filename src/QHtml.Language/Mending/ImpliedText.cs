using QHtml.Language.Schema;

namespace QHtml.Language.Mending;

/// <summary>The characters that some tags stand for.</summary>
internal static class ImpliedText
{
    public const char WordBreak = '\u200B';

    /// <summary>What stands at the two ends of a style tag's content, if anything.</summary>
    /// <param name="kind">The tag's kind.</param>
    /// <param name="depth">How many of that kind are open around it.</param>
    public static (char Start, char End)? Around(TagKind kind, int depth) => (kind, depth) switch
    {
        (TagKind.Quote, 0) => ('“', '”'),
        (TagKind.Quote, _) => ('‘', '’'),
        _ => null,
    };
}
