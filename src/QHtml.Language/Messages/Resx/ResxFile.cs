using QHtml.Language.Diagnostics;

namespace QHtml.Language.Messages;

/// <summary>What a .resx file holds. All who import the file share it.</summary>
internal sealed class ResxFile
{
    /// <summary>In the order of the file.</summary>
    public List<ResxEntry> Entries { get; } = [];

    public Dictionary<string, ResxEntry> ByKey { get; } = [];

    public List<MarkupDiagnostic> Mistakes { get; } = [];

    /// <summary>Whether it could not be read to its end, so that nothing follows from a key's absence.</summary>
    public bool IsBroken { get; set; }
}
