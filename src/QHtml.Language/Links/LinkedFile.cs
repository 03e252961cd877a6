using QHtml.Language.Diagnostics;

namespace QHtml.Language.Links;

/// <summary>Gives markup the text files that it links. Whoever calls the binder supplies one, so that binding stays pure.</summary>
internal interface ILinkedFiles
{
    /// <summary>Never throws for any path: a file that cannot be had comes back with a <see cref="LinkedFile.Problem"/>.</summary>
    /// <param name="path">From the markup's folder, as <see cref="LinkPath.Combine"/> spells it. It is no URL or UNC path.</param>
    LinkedFile Read(string path);

    /// <summary>The languages that a .resx file which could be read has translations for, in ordinal order.</summary>
    IReadOnlyList<string> LanguagesOf(string path);
}

/// <summary>One version of a linked file. All the markup that links it gets the same object, on any thread.</summary>
internal sealed class LinkedFile
{
    private readonly object _gate = new();
    private object? _parsed;

    public LinkedFile(string name, string text)
    {
        Name = name;
        Text = text;
    }

    /// <summary>The path that diagnostics in it are shown under.</summary>
    public string Name { get; }

    public string Text { get; }

    /// <summary>Why it cannot be read, in whole sentences, or null.</summary>
    public string? Problem { get; private init; }

    /// <summary>The path that the files which it names are relative to, where that is not the path which was asked for.</summary>
    public string? FoundAs { get; init; }

    public static LinkedFile Failed(string problem) => new("", "") { Problem = problem };

    public static LinkedFile Missing(string path) =>
        Failed($"'{Reporter.Shorten(path)}' was not found from this file's folder.");

    /// <summary>Parses the file once, however many link it. The result must never change, nor depend on who links it.</summary>
    public T Parsed<T>(Func<T> parse)
        where T : class
    {
        lock (_gate)
        {
            if (_parsed is not T parsed)
            {
                parsed = parse();
                _parsed = parsed;
            }

            return parsed;
        }
    }
}
