using QHtml.CompilerServices;
using QHtml.Resources;
using SkiaSharp;

namespace QHtml;

/// <summary>A DOC tag, which a callback measures and draws.</summary>
public sealed class DocRequest
{
    internal DocRequest(ICompiledView owner, string callback)
    {
        Owner = owner;
        Callback = callback;
    }

    /// <summary>NAME, if the tag has one.</summary>
    public string? Name { get; internal init; }

    /// <summary>PARAM, or an empty string.</summary>
    public string Param { get; internal init; } = "";

    /// <summary>FILE as the markup spells it.</summary>
    public string? File { get; internal init; }

    /// <summary>The full path of FILE, where it was found on disk.</summary>
    public string? FilePath => Source?.Path;

    /// <summary>The rectangle inside the border, from the view's top left. Until it is laid out, only the tag's size.</summary>
    public SKRectI Bounds { get; internal set; }

    /// <summary>The items of the loops around the tag, outermost first.</summary>
    public IReadOnlyList<object?> Items { get; internal init; } = [];

    internal ICompiledView Owner { get; }

    internal string Callback { get; }

    internal Source? Source { get; init; }

    /// <summary>Opens FILE, whether it is embedded or on disk. Null where there is none or it was not found.</summary>
    public Stream? OpenFile() => Source?.Open();

    internal void Draw(SKCanvas canvas, SKRect bounds) => Owner.DrawDoc(Callback, canvas, bounds, this);

    internal DocRequest At(SKRectI bounds)
    {
        var placed = (DocRequest)MemberwiseClone();
        placed.Bounds = bounds;
        return placed;
    }
}
