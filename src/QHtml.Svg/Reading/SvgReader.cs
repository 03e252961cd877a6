using System.Text;
using System.Xml;
using QHtml.Images;
using QHtml.Language.Pictures;
using QHtml.Resources;

namespace QHtml.Svg.Reading;

/// <summary>Copies an SVG without its DTD, its scripts, and whatever names another file, so that the library never meets them.</summary>
internal sealed class SvgReader
{
    private const string SvgNamespace = "http://www.w3.org/2000/svg", LinkNamespace = "http://www.w3.org/1999/xlink";
    private const string XmlNamespace = "http://www.w3.org/XML/1998/namespace";

    private static readonly XmlReaderSettings Reading = new() { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null };
    private static readonly XmlWriterSettings Writing = new() { Encoding = new UTF8Encoding(false), OmitXmlDeclaration = true };

    private readonly XmlReader _from;
    private readonly XmlWriter _to;
    private readonly Omissions _omissions = new();
    private readonly CssScreen _css;
    private readonly EmbeddedImages _images;
    private readonly Stack<string> _open = [];
    private readonly SelectorWork _selectors = new();
    private long _elements;
    private int _depth;

    private SvgReader(XmlReader from, XmlWriter to, PixelBudget budget, int depth)
    {
        _from = from;
        _to = to;
        _css = new(_omissions);
        _images = new(budget, depth, _omissions);
    }

    /// <param name="file">SVG or SVGZ.</param>
    /// <param name="budget">Charged for the bitmaps in it.</param>
    /// <param name="depth">How many SVG pictures lie around it.</param>
    public static SvgSource Read(byte[] file, PixelBudget budget, int depth = 0)
    {
        var text = SvgText.Decode(file);
        try
        {
            using var xml = new MemoryStream();
            using var from = XmlReader.Create(new StringReader(text), Reading);
            using var to = XmlWriter.Create(xml, Writing);
            var reader = new SvgReader(from, to, budget, depth);
            var frame = reader.CopyRoot();
            return new(xml.ToArray(), frame, reader._images.Approved)
            {
                UsesCurrentColor = text.Contains("currentColor", StringComparison.OrdinalIgnoreCase),
                Pixels = budget.Taken,
                Omissions = reader._omissions.Text,
            };
        }
        catch (XmlException error)
        {
            throw Explain(error, text);
        }
    }

    private static ContentException Explain(XmlException error, string text)
    {
        const int ShownLength = 200;
        if (text.Contains("<!ENTITY", StringComparison.Ordinal))
        {
            return new(ProblemKind.Unsupported, "uses XML entities, which are not expanded. Save it as plain SVG");
        }

        var why = error.Message.Length <= ShownLength ? error.Message.TrimEnd('.') : error.Message[..ShownLength] + "…";
        return ContentException.Damaged(why);
    }

    private bool IsSvg => _from.NamespaceURI is SvgNamespace or "";

    private SvgFrame CopyRoot()
    {
        if (_from.MoveToContent() != XmlNodeType.Element || _from.LocalName != "svg" || !IsSvg)
        {
            throw ContentException.Damaged("its first element is not svg");
        }

        var frame = new SvgFrame(_from.GetAttribute);
        do
        {
            CopyNode();
        }
        while (_open.Count > 0 && _from.Read());

        _selectors.Check(_elements, _depth);
        _to.Flush();
        return frame;
    }

    private void CopyNode()
    {
        switch (_from.NodeType)
        {
            case XmlNodeType.Element when IsWanted():
                CopyElement();
                break;
            case XmlNodeType.Element:
                TakeContent();
                break;
            case XmlNodeType.EndElement:
                _open.Pop();
                _to.WriteEndElement();
                break;
            case XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace:
                _to.WriteString(_from.Value);
                break;
        }
    }

    private bool IsWanted()
    {
        if (_from.Depth >= SvgLimits.Depth)
        {
            throw SvgLimits.TooDeep();
        }

        // In a switch, what follows stands in for it.
        if (_from.LocalName == "foreignObject" && _open.Peek() != "switch")
        {
            _omissions.Add("its foreignObject, which holds HTML");
        }

        return IsSvg && _from.LocalName is not ("script" or "foreignObject" or "metadata" or "link");
    }

    private void CopyElement()
    {
        if (++_elements > SvgLimits.Elements)
        {
            throw SvgLimits.TooManyElements();
        }

        _depth = Math.Max(_depth, _from.Depth);
        var name = _from.LocalName;
        _to.WriteStartElement(name, SvgNamespace);
        CopyAttributes(name);
        if (name == "style")
        {
            var sheet = _css.Sheet(TakeContent());
            _selectors.Add(sheet);
            _to.WriteString(sheet);
            _to.WriteEndElement();
        }
        else if (_from.IsEmptyElement)
        {
            _to.WriteEndElement();
        }
        else
        {
            _open.Push(name);
        }
    }

    private void CopyAttributes(string element)
    {
        var href = _from.GetAttribute("href") ?? _from.GetAttribute("href", LinkNamespace);
        if (href is not null && Screen(element, href.Trim()) is { } kept)
        {
            _to.WriteAttributeString("xlink", "href", LinkNamespace, kept);
        }

        while (_from.MoveToNextAttribute())
        {
            if (_from.NamespaceURI == "" && _from.LocalName != "href")
            {
                _to.WriteAttributeString(_from.LocalName, _css.Value(_from.Value));
            }
            else if (_from.Name is "xml:lang" or "xml:space")
            {
                _to.WriteAttributeString("xml", _from.LocalName, XmlNamespace, _from.Value);
            }
        }

        _from.MoveToElement();
    }

    /// <summary>What an element may keep of its href.</summary>
    private string? Screen(string element, string href)
    {
        if (element == "a" || href.Length == 0)
        {
            return null;
        }

        if (href.StartsWith('#'))
        {
            return href;
        }

        if (element is "image" or "feImage" && DataAddress.Is(href))
        {
            return _images.Approve(href);
        }

        _omissions.AddOutside(href);
        return null;
    }

    /// <summary>Reads up to the element's end tag, and gives its text.</summary>
    private string TakeContent()
    {
        var text = new StringBuilder();
        var depth = _from.Depth;
        var isOpen = !_from.IsEmptyElement;
        while (isOpen && _from.Read() && _from.Depth > depth)
        {
            text.Append(_from.NodeType == XmlNodeType.Comment ? "" : _from.Value);
        }

        return text.ToString();
    }
}
