using QHtml.Language.Syntax;

namespace QHtml.Cli.Editing;

/// <summary>The tag that an IMPORT makes of a view.</summary>
internal sealed record ComponentTag(string Name, SourceFile File)
{
    public IEnumerable<HoleName> Parameters => File.Holes.Parameters;

    public IEnumerable<Token> Slots =>
        File.Tokens.Tokens.Where(token => token.Kind == TokenKind.StartTag && Chars.Is(File.Text, token.Inner, "SLOT"));

    public IEnumerable<string> SlotNames => Slots.Select(slot => File.Tokens.ValueOf(slot, "NAME")).OfType<string>().Distinct();

    public HoleName? FindParameter(string name) =>
        Parameters.FirstOrDefault(parameter => parameter.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
