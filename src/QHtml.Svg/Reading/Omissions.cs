using QHtml.Resources.Files;

namespace QHtml.Svg.Reading;

/// <summary>What was taken out of an SVG, each once.</summary>
internal sealed class Omissions
{
    private const int NamedLimit = 8;

    private readonly List<string> _named = [];

    public string? Text => _named.Count == 0 ? null : string.Join(", ", _named);

    public void Add(string what)
    {
        if (_named.Count <= NamedLimit && !_named.Contains(what))
        {
            _named.Add(_named.Count < NamedLimit ? what : "more");
        }
    }

    public void AddOutside(string address) => Add($"{FileFinder.Quote(address)} (an SVG reads no other file or address)");
}
