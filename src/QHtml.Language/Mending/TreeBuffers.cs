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
    private int _tokenCount;

    public List<Step> Steps { get; } = [];

    public TagInfo?[] Tags { get; private set; } = [];

    public int[] Partners { get; private set; } = [];

    public static TreeBuffers Rent()
    {
        var buffers = _idle ?? new TreeBuffers();
        _idle = null;
        return buffers;
    }

    public TokenList Lex(string text) => Lexer.Read(text, _tokens, _attributes);

    public void MakeRoomFor(List<Token> tokens)
    {
        _tokenCount = tokens.Count;
        if (Tags.Length < tokens.Count)
        {
            Tags = new TagInfo?[tokens.Capacity];
            Partners = new int[tokens.Capacity];
        }
    }

    public void Return()
    {
        if (Math.Max(Math.Max(_tokens.Capacity, Tags.Length), _attributes.Capacity) <= MostKeptEntries)
        {
            Array.Clear(Partners, 0, _tokenCount);
            _tokens.Clear();
            _attributes.Clear();
            Steps.Clear();
            _idle = this;
        }
    }
}
