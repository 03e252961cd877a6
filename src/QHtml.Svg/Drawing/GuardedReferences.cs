using QHtml.Resources;
using Svg;

namespace QHtml.Svg.Drawing;

/// <summary>
/// Follows references within the document only. The library's own would read other files and addresses, and can be told not to
/// only for the whole process. It also counts what they bring in, since CSS can make some that <see cref="Expansion"/> does not see.
/// </summary>
internal sealed class GuardedReferences(SvgDocument document) : SvgElementIdManager(document)
{
    // The library looks one reference up several times.
    private const int LookUpsInReference = 6;

    private Expansion? _expansion;
    private double _broughtIn;

    /// <summary>The limit that was passed. It is not thrown from here, since the library catches exceptions and goes on.</summary>
    public ContentException? Refusal { get; private set; }

    public bool IsSelfContained { get; private set; } = true;

    public void StartCounting(Expansion expansion) => _expansion = expansion;

    public override SvgElement? GetElementById(Uri uri)
    {
        var name = uri.OriginalString.Trim();
        var address = name.StartsWith("url(", StringComparison.OrdinalIgnoreCase) ? name[4..].TrimStart(' ', '"', '\'') : name;
        IsSelfContained &= address.StartsWith('#');
        return address.StartsWith('#') ? GetElementById(uri.ToString()) : null;
    }

    public override SvgElement? GetElementById(string id)
    {
        var element = Refusal is null ? base.GetElementById(id) : null;
        if (element is null || _expansion is null)
        {
            return element;
        }

        _broughtIn += _expansion.HeldBy(element) / LookUpsInReference;
        if (_broughtIn > SvgLimits.Elements)
        {
            Refusal = SvgLimits.TooManyElements();
        }
        else if (!StackRoom.IsLeft)
        {
            Refusal = SvgLimits.TooDeep();
        }

        return Refusal is null ? element : null;
    }
}
