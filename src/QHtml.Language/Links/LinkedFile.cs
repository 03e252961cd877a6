namespace QHtml.Language.Links;

/// <summary>Gives markup the text files that it links. Whoever calls the binder supplies one, so that binding stays pure.</summary>
internal interface ILinkedFiles
{
    /// <summary>Never throws for any path: a file that cannot be had comes back with a <see cref="LinkedFile.Problem"/>.</summary>
    /// <param name="path">Relative to the markup's folder.</param>
    LinkedFile Read(string path);
}

/// <summary>One version of a linked file. All the markup that links it gets the same object, on any thread.</summary>
internal sealed class LinkedFile
{
    private readonly object _gate = new();
    private object? _parsed;

    private LinkedFile(string name, string text, string? problem)
    {
        Name = name;
        Text = text;
        Problem = problem;
    }

    /// <summary>The path that diagnostics in it are shown under.</summary>
    public string Name { get; }

    public string Text { get; }

    /// <summary>Why it cannot be read, as the end of a sentence that starts with its name, or null.</summary>
    public string? Problem { get; }

    public static LinkedFile Of(string name, string text) => new(name, text, null);

    public static LinkedFile Refused(string name, string problem) => new(name, "", problem);

    /// <summary>Parses the file once, however many link it. The result must never change, nor depend on who links it.</summary>
    public T Parsed<T>(Func<LinkedFile, T> parse)
        where T : class
    {
        lock (_gate)
        {
            if (_parsed is not T parsed)
            {
                _parsed = parsed = parse(this);
            }

            return parsed;
        }
    }
}
