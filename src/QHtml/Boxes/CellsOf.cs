namespace QHtml.Boxes;

/// <summary>Goes through a table's cells, row by row.</summary>
internal struct CellsOf(Box table)
{
    private Box? _nextRow = table.FirstChild;
    private Box? _cell;

    public readonly Box Current => _cell!;

    public readonly CellsOf GetEnumerator() => this;

    public bool MoveNext()
    {
        _cell = _cell?.Next;
        while (_cell is null && _nextRow is not null)
        {
            _cell = _nextRow.FirstChild;
            _nextRow = _nextRow.Next;
        }

        return _cell is not null;
    }
}
