namespace QHtml;

/// <summary>How much a problem matters.</summary>
public enum QHtmlSeverity
{
    /// <summary>The markup works, but may not mean what its author thinks.</summary>
    Hint,

    /// <summary>Something was ignored or replaced.</summary>
    Warning,

    /// <summary>A build would fail on this, or content is lost.</summary>
    Error,
}

/// <summary>A problem met while a view was read or laid out.</summary>
public sealed record QHtmlDiagnostic
{
    internal QHtmlDiagnostic(string id, QHtmlSeverity severity, string message, int line, int column) =>
        (Id, Severity, Message, Line, Column) = (id, severity, message, line, column);

    /// <summary>The stable id of this kind of problem, such as QH4001.</summary>
    public string Id { get; }

    /// <summary>How much it matters.</summary>
    public QHtmlSeverity Severity { get; }

    /// <summary>What is wrong.</summary>
    public string Message { get; }

    /// <summary>The linked sheet that <see cref="Line"/> and <see cref="Column"/> count in, or null for the markup itself.</summary>
    public string? File { get; internal init; }

    /// <summary>The line in the markup, from 1, or 0 where the problem has no one place.</summary>
    public int Line { get; }

    /// <summary>The column in UTF-16 code units, from 1, or 0 where the problem has no one place.</summary>
    public int Column { get; }

    /// <summary>The problem as a compiler would print it, with a file name only for a linked sheet.</summary>
    public override string ToString()
    {
        var severity = Severity switch { QHtmlSeverity.Error => "error", QHtmlSeverity.Warning => "warning", _ => "hint" };
        return Line > 0 ? $"{File}({Line},{Column}): {severity} {Id}: {Message}" : $"{severity} {Id}: {Message}";
    }
}
