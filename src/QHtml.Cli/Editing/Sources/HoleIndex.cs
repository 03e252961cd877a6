using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;

namespace QHtml.Cli.Editing;

/// <summary>A PARAM or a loop variable.</summary>
/// <param name="Name">What a hole starts with.</param>
/// <param name="Span">Where it is declared.</param>
/// <param name="Scope">Where it is known.</param>
/// <param name="Description">For a reader.</param>
internal sealed record HoleName(string Name, SourceSpan Span, SourceSpan Scope, string Description)
{
    /// <summary>A PARAM's type.</summary>
    public string? Type { get; init; }

    public bool IsRequired { get; init; }

    /// <summary>The IN of a loop variable.</summary>
    public SourceSpan? Items { get; init; }
}

/// <summary>A view's PARAMs, its loop variables and the paths in its holes, also in markup that binding would drop.</summary>
internal sealed class HoleIndex
{
    private readonly TokenList _source;
    private readonly List<HoleName> _variables;
    private List<HolePath>? _paths;

    public HoleIndex(TokenList source)
    {
        _source = source;
        var outline = new Outline(source, source.Text.Length);
        var loops = outline.Pairs.Select(pair => (pair.Start, End: pair.End.Span.Start))
            .Concat(outline.Open.Select(token => (Start: token, End: source.Text.Length)))
            .Where(loop => source.TagOf(loop.Start)?.Kind == TagKind.For && !loop.Start.IsUnterminated)
            .OrderByDescending(loop => loop.Start.Span.Start);
        _variables = [.. loops.Select(loop => VariableOf(loop.Start, loop.End)).OfType<HoleName>()];
        Parameters = [.. source.Tokens.Where(IsParameter).Select(ParameterOf).OfType<HoleName>()];
    }

    public IReadOnlyList<HoleName> Parameters { get; }

    /// <summary>Inner loops come first.</summary>
    public IEnumerable<HoleName> Names => _variables.Concat(Parameters);

    /// <summary>In the order of the text.</summary>
    public IReadOnlyList<HolePath> Paths => _paths ??= HoleScanner.PathsIn(_source);

    /// <summary>The variables of the loops around the offset, innermost first, and then the PARAMs.</summary>
    public IEnumerable<HoleName> At(int offset) => Names.Where(name => name.Scope.Touches(offset)).DistinctBy(name => name.Name);

    public HoleName? Find(string name, int offset) => Names.FirstOrDefault(known => known.Name == name && known.Scope.Touches(offset));

    /// <summary>Null for a constant, and for a name that nothing declares.</summary>
    public HoleName? RootOf(HolePath path)
    {
        var root = Find(path.Steps[0].Name, path.Steps[0].Span.Start);

        // In "Grade == Grade.Rare" the second Grade is the type, although a PARAM has its name.
        var isType = path.Steps.Count == 2 && path.ComparedWith == root?.Name && root?.Type?.Split('.', ':')[^1] == root?.Name;
        return isType ? null : root;
    }

    public HolePath? PathAt(int offset) => Paths.FirstOrDefault(path => path.Span.Touches(offset));

    public HoleName? DeclaredAt(int offset) => Names.FirstOrDefault(name => name.Span.Touches(offset));

    private bool IsParameter(Token token) => token.Kind == TokenKind.StartTag && Chars.Is(_source.Text, token.Inner, "PARAM");

    private SourceSpan? NameIn(Token token, string attribute) =>
        _source.FindAttribute(token, attribute) is { } found && Chars.Trim(_source.Text, found.Value) is var span
        && CSharpNames.IsIdentifier(_source.TextOf(span))
            ? span
            : null;

    private HoleName? ParameterOf(Token token)
    {
        if (NameIn(token, "NAME") is not { } name)
        {
            return null;
        }

        var type = _source.ValueOf(token, "TYPE") ?? "string";
        var preset = _source.ValueOf(token, "DEFAULT");
        var description = $"PARAM of type {type}" + (preset is null ? "" : $", by default '{preset}'");
        return new HoleName(_source.TextOf(name), name, new SourceSpan(0, _source.Text.Length), description)
        {
            Type = type,
            IsRequired = preset is null,
        };
    }

    private HoleName? VariableOf(Token token, int end) => NameIn(token, "EACH") is { } name
        ? new HoleName(_source.TextOf(name), name, SourceSpan.Between(token.Span.End, end), $"An item of {_source.ValueOf(token, "IN")}")
        {
            Items = _source.FindAttribute(token, "IN")?.Value ?? default,
        }
        : null;
}
