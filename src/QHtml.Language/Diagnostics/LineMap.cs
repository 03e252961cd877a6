namespace QHtml.Language.Diagnostics;

/// <summary>Turns offsets into lines and columns, both from 0. A line ends at CR, LF or CRLF.</summary>
internal sealed class LineMap
{
    private static readonly char[] LineEnds = ['\r', '\n'];

    private readonly List<int> _starts = [0];

    public LineMap(string text)
    {
        for (var i = text.IndexOfAny(LineEnds); i >= 0; i = text.IndexOfAny(LineEnds, i + 1))
        {
            if (text[i] == '\n' || i + 1 == text.Length || text[i + 1] != '\n')
            {
                _starts.Add(i + 1);
            }
        }
    }

    public int LineCount => _starts.Count;

    public int StartOf(int line) => _starts[line];

    public (int Line, int Column) Locate(int offset)
    {
        var found = _starts.BinarySearch(offset);
        var line = found >= 0 ? found : ~found - 1;
        return (line, offset - _starts[line]);
    }
}
