using QHtml.Build;
using QHtml.Cli.Files;
using QHtml.Language.Imports;
using QHtml.Language.Links;
using QHtml.Language.Messages;
using QHtml.Language.Syntax;

namespace QHtml.Cli.Editing;

/// <summary>An entry of an imported .resx file.</summary>
internal sealed record Message(SourceFile File, ResxEntry Entry);

/// <summary>The file that is being edited, among the files that give its names their meaning. It serves one request.</summary>
/// <param name="file">The view or the sheet.</param>
/// <param name="disk">Reads the others.</param>
/// <param name="users">The views that link or import it.</param>
internal sealed class Scene(SourceFile file, DiskFiles disk, IEnumerable<SourceFile> users)
{
    private List<ComponentTag>? _components;

    public SourceFile File => file;

    public string Text => file.Text;

    public TokenList Tokens => file.Tokens;

    /// <summary>The files whose rules and elements meet. A component's are its own.</summary>
    public IEnumerable<SourceFile> Styled => file.Kind == FileKind.Sheet ? WithUsers : WithSheets(file);

    /// <summary>Custom properties also come down from the views that use a component.</summary>
    public IEnumerable<(SourceFile File, CssDeclaration Declaration)> Variables =>
        WithUsers.SelectMany(styled => styled.Css.Declarations.Where(each => each.IsVariable).Select(each => (styled, each)));

    public IReadOnlyList<ComponentTag> Components => _components ??=
    [
        .. Imports.Where(import => import.File.Kind == FileKind.View).Select(import => new ComponentTag(import.Tag.TagName, import.File)),
    ];

    public IEnumerable<Message> Messages => Imports.Where(import => import.File.Kind == FileKind.Messages)
        .SelectMany(import => import.File.Messages.Entries.Select(entry => new Message(import.File, entry)))
        .Where(message => message.Entry.Text is not null);

    public SampleData Sample => new(file.Holes, file.Name is { } name ? Read(file, SampleData.NameFor(name)) : null);

    private IEnumerable<SourceFile> WithUsers =>
        users.Prepend(file).SelectMany(WithSheets).DistinctBy(each => each.Path ?? "", DiskPaths.Comparer);

    private IEnumerable<(ImportTag Tag, SourceFile File)> Imports
    {
        get
        {
            foreach (var tag in ImportTag.AllIn(Tokens))
            {
                if (tag.Path is { } path && (ImportTag.IsComponent(path) || ImportTag.IsResx(path)) && Read(file, path) is { } imported)
                {
                    yield return (tag, imported);
                }
            }
        }
    }

    public ComponentTag? ComponentOf(Token token) =>
        token.IsTag ? Components.FirstOrDefault(component => Chars.Is(Text, token.Inner, component.Name)) : null;

    /// <summary>The entry that a MESSAGE tag shows.</summary>
    public Message? MessageOf(TokenList source, Token token) => source.IsMessage(token) && source.ValueOf(token, "KEY") is { } key
        ? Messages.FirstOrDefault(message => message.Entry.Key == key.Trim())
        : null;

    /// <summary>Each with the first entry that uses it. A translation may have arguments of its own.</summary>
    public IEnumerable<(Message Message, ArgumentName Name)> ArgumentsOf(Message message) => TranslationsOf(message).Prepend(message)
        .SelectMany(version => version.Entry.Parsed.Arguments.Select(name => (Message: version, Name: name)))
        .DistinctBy(argument => argument.Name.Text, ArgumentName.Comparer);

    /// <summary>The full path of a file that this one names, or null where there is none.</summary>
    public string? Find(string name) => file.Folder is { } folder && !LinkPath.IsAddress(name) ? DiskPaths.FindFile(folder, name) : null;

    private IEnumerable<Message> TranslationsOf(Message message)
    {
        foreach (var language in disk.LanguagesOf(message.File.Path!))
        {
            if (Read(message.File, LanguageNames.PathOf(message.File.Name!, language)) is { } translated
                && translated.Messages.ByKey.TryGetValue(message.Entry.Key, out var entry))
            {
                yield return new Message(translated, entry);
            }
        }
    }

    private IEnumerable<SourceFile> WithSheets(SourceFile view) => view.Links
        .Where(path => !ImportTag.IsComponent(path) && !ImportTag.IsResx(path))
        .Select(path => Read(view, path))
        .OfType<SourceFile>()
        .Prepend(view);

    private SourceFile? Read(SourceFile from, string path) => from.Folder is { } folder ? LinkGraph.Read(disk, folder, path) : null;
}
