using QHtml.Language.Diagnostics;
using QHtml.Language.Imports;
using QHtml.Language.Links;
using QHtml.Language.Messages;
using QHtml.Language.Syntax;

namespace QHtml.Language.Expanding;

/// <summary>A markup file in one document, with the tags and the entries that its IMPORTs give it.</summary>
internal sealed class PlacedFile(LexedFile lexed, PlacedText text)
{
    public LexedFile Lexed => lexed;

    public PlacedText Text => text;

    /// <summary>By their tags. One that could not be read is null, and has been reported.</summary>
    public Dictionary<string, Import?> Components { get; } = new(StringComparer.OrdinalIgnoreCase);

    public List<Catalog> Catalogs { get; } = [];

    /// <summary>Whether an IMPORT has been reported that may have been meant to give an entry.</summary>
    public bool LacksCatalog { get; set; }

    /// <summary>Those that no tag has used so far.</summary>
    public List<Import> UnusedImports { get; } = [];

    /// <summary>Where a problem that is found at run time is shown, if it is in a file that an IMPORT leads to.</summary>
    public int AnchorOf(Import import) => text.Segment.File is null ? import.Tag.Token.Span.Start : text.Segment.Anchor;
}

/// <summary>Reads each file that a document's IMPORTs lead to, once.</summary>
internal sealed class ImportedFiles(ILinkedFiles? files, TokenWriter writer, Reporter reporter)
{
    private readonly Dictionary<string, PlacedFile?> _components = [];
    private readonly Dictionary<(string Name, string Language), Catalog> _catalogs = [];

    public PlacedFile PlaceDocument(TokenList source) => Place(LexedFile.OfDocument(source), reporter.Sources.Own, reporter);

    /// <summary>Null where the file is garbled, which is reported.</summary>
    public PlacedFile? Open(Import import, PlacedFile importer)
    {
        var file = import.File;
        if (!_components.TryGetValue(file.Name, out var component))
        {
            _components[file.Name] = component = Read(import, importer);
        }

        return component;
    }

    private PlacedFile? Read(Import import, PlacedFile importer)
    {
        var file = import.File;
        writer.Spend(file.Text.Length);
        if (EncodingCheck.Find(file.Text) is { } garbled)
        {
            reporter.For(file).Add(garbled.Rule, garbled.Span, garbled.Message);
            return null;
        }

        var segment = reporter.Sources.Add(new Segment(file.Text, reporter.Sources.NextStart)
        {
            File = file,
            Folder = LinkPath.FolderOf(file.FoundAs ?? import.Path),
            Anchor = importer.AnchorOf(import),
        });
        var component = Place(file.Parsed(() => LexedFile.OfComponent(file.Text)), segment, reporter.For(file));
        component.Lexed.Head.ForEach(token => writer.AddToHead(component.Text.Shift(token)));
        return component;
    }

    private PlacedFile Place(LexedFile lexed, Segment segment, Reporter ofFile)
    {
        var placed = new PlacedFile(lexed, writer.Place(segment, lexed.Source));
        var imports = ImportFinder.Find(lexed.Source, files, ofFile, segment.Folder);
        foreach (var import in imports.Components)
        {
            placed.Components[import.Tag.TagName] = import;
        }

        foreach (var failed in imports.Failed)
        {
            placed.LacksCatalog |= !ImportTag.IsComponent(failed.Target);
            if (!placed.Components.ContainsKey(failed.TagName))
            {
                placed.Components[failed.TagName] = null;
            }
        }

        placed.Catalogs.AddRange(imports.Resx.Select(import => CatalogOf(import).For(import)));
        placed.UnusedImports.AddRange(imports.Components.Concat(imports.Resx));
        return placed;
    }

    private Catalog CatalogOf(Import import)
    {
        var key = (import.File.Name, import.Tag.Language);
        if (!_catalogs.TryGetValue(key, out var catalog))
        {
            _catalogs[key] = catalog = Catalog.Read(import, files!, reporter);
        }

        return catalog;
    }
}
