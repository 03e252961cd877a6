using System.Text;
using System.Xml;
using QHtml.Language.Diagnostics;

namespace QHtml.Language.Messages;

/// <summary>Reads a .resx file as XML alone: it loads no type, and follows no reference to another file.</summary>
internal sealed class ResxReader
{
    private readonly string _text;
    private readonly XmlTextReader _xml;
    private readonly LineMap _lines;
    private readonly ResxFile _file = new();

    private ResxReader(string text, XmlTextReader xml)
    {
        _text = text;
        _xml = xml;
        _lines = new LineMap(text);
    }

    private int Offset => OffsetOf(_xml.LineNumber, _xml.LinePosition);

    public static ResxFile Read(string text)
    {
        // XmlReader.Create would bring schema validation into a trimmed program.
        using var xml = new XmlTextReader(new StringReader(text))
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            EntityHandling = EntityHandling.ExpandEntities,
            Normalization = true,
        };
        var reader = new ResxReader(text, xml);
        reader.ReadFile();
        return reader._file;
    }

    private void ReadFile()
    {
        if (_text.Length > Limits.MarkupLength)
        {
            Refuse(new MarkupDiagnostic(Rules.PastLimit, default, "This file is larger than the limit of 4 MiB."));
            return;
        }

        if (EncodingCheck.Find(_text) is { } garbled)
        {
            Refuse(garbled);
            return;
        }

        try
        {
            ReadRoot();
        }
        catch (XmlException error)
        {
            var place = new SourceSpan(OffsetOf(error.LineNumber, error.LinePosition), 0);
            var cause = _text.IndexOf("<!DOCTYPE", StringComparison.Ordinal) is >= 0 && error.LineNumber == 0
                ? "It has a DOCTYPE, which is never read."
                : error.Message;
            Refuse(new MarkupDiagnostic(Rules.BadResx, place, $"This is no sound .resx file. {cause}"));
        }
    }

    private void Refuse(MarkupDiagnostic mistake)
    {
        _file.Mistakes.Add(mistake);
        _file.IsBroken = true;
    }

    private void ReadRoot()
    {
        _xml.MoveToContent();
        if (_xml.Name != "root")
        {
            var message = $"A .resx file's outermost element is 'root', and this is '{Reporter.Shorten(_xml.Name)}'.";
            Refuse(new MarkupDiagnostic(Rules.BadResx, new SourceSpan(Offset, _xml.Name.Length), message));
            return;
        }

        while (_xml.Read())
        {
            if (_xml is { NodeType: XmlNodeType.Element, Depth: 1, Name: "data" })
            {
                ReadData();
            }
        }
    }

    private void ReadData()
    {
        var tag = new SourceSpan(Offset, _xml.Name.Length);
        var isText = _xml["mimetype"] is null && _xml["type"]?.Split(',')[0].Trim() is null or "System.String";
        if (!_xml.MoveToAttribute("name"))
        {
            _file.Mistakes.Add(new MarkupDiagnostic(Rules.BadResx, tag, "This entry has no name."));
            return;
        }

        var key = _xml.Value;
        var quote = _text.IndexOf(_xml.QuoteChar, Offset);
        var keySpan = SourceSpan.Between(quote + 1, _text.IndexOf(_xml.QuoteChar, quote + 1));
        _xml.MoveToElement();
        var (text, start) = ReadValue();
        if (_file.ByKey.ContainsKey(key))
        {
            var message = $"The key '{Reporter.Shorten(key)}' is given twice, and the first one holds.";
            _file.Mistakes.Add(new MarkupDiagnostic(Rules.RepeatedKey, keySpan, message));
            return;
        }

        var entry = new ResxEntry(key, keySpan, isText ? text : null, _text, start);
        _file.Entries.Add(entry);
        _file.ByKey.Add(key, entry);
    }

    // As in .NET, text that stands directly in the data element is its value too.
    private (string Text, int Start) ReadValue()
    {
        var value = (Text: "", Start: 0);
        var isOpen = !_xml.IsEmptyElement;
        while (isOpen && _xml.Read() && _xml.Depth > 1)
        {
            if (_xml is { NodeType: XmlNodeType.Element, Depth: 2, Name: "value", IsEmptyElement: false })
            {
                value = ReadText();
            }
            else if (_xml is { NodeType: XmlNodeType.Text, Depth: 2 })
            {
                value = (_xml.Value, Offset);
            }
        }

        return value;
    }

    private (string Text, int Start) ReadText()
    {
        var start = _text.IndexOf('>', Offset) + 1;
        var text = new StringBuilder();
        SourceSpan? inner = null;
        while (_xml.Read() && _xml.Depth > 2)
        {
            if (_xml.NodeType == XmlNodeType.Element)
            {
                inner ??= new SourceSpan(Offset, _xml.Name.Length);
            }
            else if (_xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace)
            {
                text.Append(_xml.Value);
            }
        }

        if (inner is { } element)
        {
            _file.Mistakes.Add(new MarkupDiagnostic(Rules.BadResx, element,
                "A value holds only text, so its markup must be escaped. Write '&lt;' for each '<', or put the value in CDATA."));
        }

        return (text.ToString(), start);
    }

    private int OffsetOf(int line, int column) =>
        line < 1 || line > _lines.LineCount ? 0 : Math.Min(_text.Length, _lines.StartOf(line - 1) + Math.Max(0, column - 1));
}
