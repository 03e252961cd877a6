using QHtml.Language.Schema;
using QHtml.Language.Syntax;
using QHtml.Language.Tree;

namespace QHtml.Language.Mending;

/// <summary>
/// The arrays that a tree needs for each token, which a thread reuses. Made anew, those of a 30 KB text would be large
/// objects, and each few would cost a full collection.
/// </summary>
internal sealed class TreeBuffers
{
    private const int MostKeptEntries = 1 << 16;

    [ThreadStatic]
    private static TreeBuffers? _idle;

    private readonly List<Token> _tokens = [];
    private readonly List<AttributeSyntax> _attributes = [];

    public List<Step> Steps { get; } = [];

    public TagInfo?[] Tags { get; private set; } = [];

    public int[] Partners { get; private set; } = [];

    public static TreeBuffers Rent()
    {
        var buffers = _idle ?? new TreeBuffers();
        _idle = null;
        return buffers;
    }

    public TokenList Lex(string text)
    {
        var source = Lexer.Read(text, _tokens, _attributes);
        if (Tags.Length < _tokens.Count)
        {
            Tags = new TagInfo?[_tokens.Capacity];
            Partners = new int[_tokens.Capacity];
        }

        return source;
    }

    public void Return()
    {
        if (Math.Max(_tokens.Capacity, _attributes.Capacity) <= MostKeptEntries)
        {
            Array.Clear(Partners, 0, _tokens.Count);
            _tokens.Clear();
            _attributes.Clear();
            Steps.Clear();
            _idle = this;
        }
    }
}
