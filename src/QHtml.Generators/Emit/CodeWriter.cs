using System.Text;
using QHtml.Generators.Input;
using QHtml.Language.Diagnostics;

namespace QHtml.Generators.Emit;

/// <summary>Writes indented C#, some of whose lines stand for places in the markup.</summary>
internal sealed class CodeWriter(MarkupTexts texts)
{
    private const int IndentWidth = 4;
    private const int DeepestIndent = 24;

    // The compiler refuses a #line span beyond this column.
    private const int LastColumn = 65_535;

    // A #line directive has no escapes, so it cannot name a path with one of these.
    private static readonly char[] _notInLinePaths = ['"', '\r', '\n', '\u0085', '\u2028', '\u2029'];

    private static readonly string _generatedCode =
        $"[global::System.CodeDom.Compiler.GeneratedCode(\"QHtml\", \"{typeof(CodeWriter).Assembly.GetName().Version!.ToString(3)}\")]";

    private readonly StringBuilder _code = new(4096);
    private int _depth;
    private bool _isMapped;
    private bool _isAtBlockStart;

    private int Margin => Math.Min(_depth, DeepestIndent) * IndentWidth;

    public void Line(string text, int extraIndent = 0)
    {
        Unmap();
        _isAtBlockStart = false;
        _code.Append(' ', Math.Min(_depth + extraIndent, DeepestIndent) * IndentWidth).Append(text).Append('\n');
    }

    /// <summary>Writes a line whose every compiler error is shown at <paramref name="span"/> of the markup.</summary>
    public void Line(string text, SourceSpan span)
    {
        var (markup, inFile) = texts.Locate(span);
        var canMap = markup.Path.IndexOfAny(_notInLinePaths) < 0;
        if (canMap)
        {
            var place = markup.Locate(inFile);
            var (start, end) = (place.Start, place.End);
            _code.Append("#line ");
            if (span.Length > 0 && end.Character > 0 && Math.Max(start.Character, end.Character) < LastColumn)
            {
                // The end column is inclusive. What starts before the character offset maps to the whole span,
                // so the offset is the line's end.
                _code.Append('(').Append(start.Line + 1).Append(", ").Append(start.Character + 1).Append(") - (")
                    .Append(end.Line + 1).Append(", ").Append(end.Character).Append(") ").Append(Math.Min(Margin + text.Length, LastColumn));
            }
            else
            {
                _code.Append(start.Line + 1);
            }

            _code.Append(" \"").Append(markup.Path).Append("\"\n");
        }

        _isMapped &= !canMap;
        Line(text);
        _isMapped = canMap;
    }

    /// <summary>Leaves an empty line, except at the start of a block.</summary>
    public void Gap()
    {
        Unmap();
        if (!_isAtBlockStart)
        {
            _code.Append('\n');
        }
    }

    public void Summary(string xml)
    {
        Gap();
        Line($"/// <summary>{xml}</summary>");
    }

    /// <summary>Stands above each generated member. On the class or a partial method it would mark the user's half too.</summary>
    public void MarkGenerated() => Line(_generatedCode);

    public void Open()
    {
        Line("{");
        _depth++;
        _isAtBlockStart = true;
    }

    public void Close()
    {
        _depth--;
        Line("}");
    }

    /// <summary>The global namespace has an empty name, and no block.</summary>
    public void OpenNamespace(string name)
    {
        Gap();
        if (name.Length > 0)
        {
            Line("namespace " + Naming.Identifiers.EscapeNamespace(name));
            Open();
        }
    }

    public void CloseNamespace(string name)
    {
        if (name.Length > 0)
        {
            Close();
        }
    }

    /// <summary>Adds what another writer holds as it is, since its #line directives count its columns.</summary>
    public void Append(CodeWriter other)
    {
        Unmap();
        _code.Append(other._code);
    }

    public override string ToString() => _code.ToString();

    private void Unmap()
    {
        if (_isMapped)
        {
            _code.Append("#line default\n");
            _isMapped = false;
        }
    }
}
