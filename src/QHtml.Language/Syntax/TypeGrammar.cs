namespace QHtml.Language.Syntax;

/// <summary>Checks that text is a C# type name and nothing more, since it is copied into generated code.</summary>
internal sealed class TypeGrammar
{
    public const int Longest = 1000;

    private const int Deepest = 32;

    private static readonly HashSet<string> BuiltIn = [.. "bool byte char decimal double float int long object sbyte short string uint ulong ushort".Split(' ')];

    private static readonly HashSet<string> Keywords =
    [
        .. ("abstract as base break case catch checked class const continue default delegate do else enum event explicit extern false " +
            "finally fixed for foreach goto if implicit in interface internal is lock namespace new null operator out override params " +
            "private protected public readonly ref return sealed sizeof stackalloc static struct switch this throw true try typeof " +
            "unchecked unsafe using virtual void volatile while __arglist __makeref __reftype __refvalue").Split(' '),
    ];

    private readonly string _text;
    private int _at;

    private TypeGrammar(string text) => _text = text;

    public static bool IsType(string text) =>
        text.Length <= Longest && new TypeGrammar(text) is var grammar && grammar.Type(0) && Chars.SkipSpace(text, grammar._at, text.Length) == text.Length;

    /// <summary>A spelling for comparing types: without spaces, global:: and the System namespace.</summary>
    public static string Simplify(string type) => type.Replace(" ", "").Replace("global::", "").Replace("System.", "");

    private bool Type(int depth)
    {
        if (depth > Deepest || !(Take("(") ? Tuple(depth) : Named(depth)))
        {
            return false;
        }

        for (Take("?"); Take("["); Take("?"))
        {
            while (Take(","))
            {
                // Each comma adds a dimension.
            }

            if (!Take("]"))
            {
                return false;
            }
        }

        return true;
    }

    private bool Tuple(int depth)
    {
        var count = 0;
        do
        {
            if (!Type(depth + 1) || (Word() is { Length: > 0 } element && !IsName(element)))
            {
                return false;
            }

            count++;
        }
        while (Take(","));
        return count > 1 && Take(")");
    }

    private bool Named(int depth)
    {
        var word = Word();
        if (BuiltIn.Contains(word))
        {
            return true;
        }

        for (word = word == "global" && Take("::") ? Word() : word; IsName(word) && (!Take("<") || Arguments(depth)); word = Word())
        {
            if (!Take("."))
            {
                return true;
            }
        }

        return false;
    }

    private bool Arguments(int depth)
    {
        while (Type(depth + 1))
        {
            if (!Take(","))
            {
                return Take(">");
            }
        }

        return false;
    }

    private static bool IsName(string word) => word is not ("" or "@") && !Keywords.Contains(word) && !BuiltIn.Contains(word);

    private string Word()
    {
        var start = Chars.SkipSpace(_text, _at, _text.Length);
        _at = CSharpNames.EndOfIdentifier(_text, Take("@") ? start + 1 : start, _text.Length);
        return _text.Substring(start, _at - start);
    }

    private bool Take(string symbol)
    {
        var start = Chars.SkipSpace(_text, _at, _text.Length);
        var isThere = Chars.IsAt(_text, start, symbol);
        _at = isThere ? start + symbol.Length : _at;
        return isThere;
    }
}
