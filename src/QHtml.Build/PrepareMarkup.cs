using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;
using QHtml.Generators.Input;
using QHtml.Language.Imports;
using QHtml.Language.Templates;

namespace QHtml.Build;

/// <summary>Does for a project's markup what a generator cannot: it lists the files to link and to embed.</summary>
public sealed class PrepareMarkup : Microsoft.Build.Utilities.Task
{
    private static readonly string[] _userMetadata = [ItemMetadata.Namespace, ItemMetadata.ClassName, ItemMetadata.Accessibility];

    private readonly DiskFiles _disk = new();
    private readonly SortedDictionary<string, string> _embedded = new(StringComparer.Ordinal);
    private readonly SortedSet<string> _linked = new(DiskPaths.Comparer);

    /// <summary>The project's .qhtml items.</summary>
    [Required]
    public ITaskItem[] Markup { get; set; } = [];

    /// <summary>All that the project hands to generators already.</summary>
    public ITaskItem[] AdditionalFiles { get; set; } = [];

    /// <summary>Files that an edit might link before this task runs again.</summary>
    public ITaskItem[] Candidates { get; set; } = [];

    /// <summary>The project's folder.</summary>
    [Required]
    public string ProjectDirectory { get; set; } = "";

    /// <summary>The project's root namespace.</summary>
    public string? RootNamespace { get; set; }

    /// <summary>Whether to embed the files that markup names.</summary>
    public bool EmbedFiles { get; set; }

    /// <summary>Each markup file once, with the metadata that the generator reads.</summary>
    [Output]
    public ITaskItem[] Described { get; private set; } = [];

    /// <summary>The files to embed, each with its LogicalName and its Stamp.</summary>
    [Output]
    public ITaskItem[] Embedded { get; private set; } = [];

    /// <summary>The files that markup links, each with its Stamp.</summary>
    [Output]
    public ITaskItem[] Linked { get; private set; } = [];

    /// <summary>Those of the linked files and of <see cref="Candidates"/> that the compiler would not otherwise get.</summary>
    [Output]
    public ITaskItem[] Unlisted { get; private set; } = [];

    /// <inheritdoc/>
    public override bool Execute()
    {
        Described = [.. Markup.GroupBy(FullPathOf, DiskPaths.Comparer).Select(Describe)];
        Embedded = [.. _embedded.Select(file => Item(file.Value, ("LogicalName", file.Key), ("Stamp", DiskFiles.StampOf(file.Value))))];
        Linked = [.. _linked.Select(path => Item(path, ("Stamp", DiskFiles.StampOf(path))))];

        var wanted = _linked.Concat(Candidates.Select(FullPathOf));
        Unlisted = [.. wanted.Except(AdditionalFiles.Select(FullPathOf), DiskPaths.Comparer).Select(DescribeUnlisted)];
        return !Log.HasLoggedErrors;
    }

    private static string FullPathOf(ITaskItem item) => item.GetMetadata("FullPath");

    private NamedFiles FilesOf(string path)
    {
        try
        {
            return NamedFiles.In(path, _disk);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // Going on in silence would build a program that lacks its pictures.
            Log.LogError(null, "QH2001", null, path, 0, 0, 0, 0, "{0}",
                $"QHtml failed to list the files that this markup names, which is a bug in QHtml. {error.GetType().Name}: {error.Message}");
            return new NamedFiles([], []);
        }
    }

    // A component that the project does not list gets a namespace for its types, but no class.
    private TaskItem DescribeUnlisted(string path) => !ImportTag.IsComponent(path) ? Item(path) : Item(path,
        (ItemMetadata.IsOnlyImported, "true"),
        (ItemMetadata.RootNamespace, ItemMetadata.Encode(RootNamespace ?? "")),
        (ItemMetadata.ProjectPath, ItemMetadata.Encode(DiskPaths.Relative(ProjectDirectory, path))));

    private TaskItem Describe(IGrouping<string, ITaskItem> listings)
    {
        string Given(string name) => listings.Select(item => item.GetMetadata(name)).LastOrDefault(value => value.Length > 0) ?? "";

        var path = listings.Key;
        var directory = Path.GetDirectoryName(path);
        var folder = DiskPaths.Relative(ProjectDirectory, directory);
        var missing = new List<string>();
        var named = FilesOf(path);
        _linked.UnionWith(named.Linked.Select(file => DiskPaths.FindFile(directory, file)).OfType<string>());
        foreach (var file in EmbedFiles ? named.Embedded : [])
        {
            if (DiskPaths.FindFile(directory, file) is { } found)
            {
                _embedded[EmbeddedName.For(folder, file)] = found;
            }
            else
            {
                missing.Add(file);
            }
        }

        var link = Given("Link");
        var projectPath = link.Length > 0 ? link : DiskPaths.Relative(ProjectDirectory, path);
        return Item(path,
        [
            .. _userMetadata.Select(name => (name, ItemMetadata.Encode(Given(name)))),
            ("Link", link),
            (ItemMetadata.RootNamespace, ItemMetadata.Encode(RootNamespace ?? "")),
            (ItemMetadata.ProjectPath, ItemMetadata.Encode(projectPath)),
            (ItemMetadata.Folder, ItemMetadata.Encode(folder)),
            (ItemMetadata.MissingFiles, ItemMetadata.EncodeList(missing)),
            (ItemMetadata.OddPictures, ItemMetadata.EncodePictures(named.Pictures, file => DiskFiles.SignatureOf(directory, file))),
        ]);
    }

    private static TaskItem Item(string path, params (string Name, string Value)[] metadata)
    {
        var item = new TaskItem(Escape(path));
        foreach (var (name, value) in metadata)
        {
            item.SetMetadata(name, Escape(value));
        }

        return item;
    }

    // An item takes its text in MSBuild's escaped form.
    private static string Escape(string text) =>
        string.Concat(text.Select(c => "%*?@$();'".Contains(c) ? Uri.HexEscape(c) : c.ToString()));
}
