using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;
using QHtml.Language.Tree;

namespace QHtml.Language.Links;

/// <summary>Gathers a document's style sheets in their order, and reports those that cannot be had.</summary>
internal sealed class SheetFinder(ElementTree tree, ILinkedFiles? files, Reporter reporter)
{
    private readonly HashSet<string> _ofComponents = [];
    private int _linkCount;
    private long _linkedLength;

    private bool IsPastLimit => _linkCount > Limits.Links || _linkedLength > Limits.MarkupLength;

    public static IReadOnlyList<Sheet> Find(ElementTree tree, ILinkedFiles? files, Reporter reporter) =>
        tree.Sheets.Count == 0 ? [] : [.. tree.Sheets.Select(new SheetFinder(tree, files, reporter).Read).OfType<Sheet>()];

    private Sheet? Read(SheetTag tag)
    {
        var token = tree.TokenOf(tag.Element);
        var owner = reporter.Sources.At(token.Span.Start);
        if (tag.Element.Kind != TagKind.SheetLink)
        {
            return new Sheet(tag.Element, tree.Source.Text, tag.Text, reporter) { Owner = owner };
        }

        var link = new LinkTag(tree.Source, token);
        if (!link.IsSheet)
        {
            CheckRelation(link, token);
            return null;
        }

        if (IsPastLimit || Open(link, token, owner) is not { } file)
        {
            return null;
        }

        if (EncodingCheck.Find(file.Text) is { } garbled)
        {
            reporter.For(file).Add(garbled.Rule, garbled.Span, garbled.Message);
            return null;
        }

        return new Sheet(tag.Element, file.Text, new SourceSpan(0, file.Text.Length), reporter.For(file))
        {
            Owner = owner,
            File = file,
            Folder = LinkPath.FolderOf(file.FoundAs ?? owner.PathOf(link.Path!)),
        };
    }

    private LinkedFile? Open(LinkTag link, Token token, Segment owner)
    {
        if (link.Target.Length == 0)
        {
            reporter.Add(Rules.MissingAttribute, token.Span, "LINK needs the attribute HREF.");
            return null;
        }

        var span = link.Href!.Value.Culprit;
        if (owner.IsTyped && link.Target.Any(c => c == '{'))
        {
            reporter.Add(Rules.HoleNotAllowed, span,
                "LINK's HREF takes no hole, because a sheet is read with the markup. Choose among its rules with a class.");
            return null;
        }

        var file = link.Path is not { } path
            ? LinkedFile.Failed($"'{reporter.Show(span)}' is an address, and nothing is fetched. Save the sheet beside the markup.")
            : files?.Read(owner.PathOf(path))
                ?? LinkedFile.Failed($"'{reporter.Show(span)}' is not read, because this markup has no folder to look in.");

        // A sheet that all components share counts once.
        if (owner.File is null || _ofComponents.Add(file.Name))
        {
            _linkCount++;
            _linkedLength += file.Text.Length;
        }

        if (IsPastLimit)
        {
            reporter.Add(Rules.PastLimit, span,
                $"This LINK is past the limit of {Reporter.Figure(Limits.Links)} sheets, and 4 MiB in all.");
            return null;
        }

        if (file.Problem is { } problem)
        {
            reporter.Add(Rules.UnreadableLink, span, problem);
            return null;
        }

        return file;
    }

    // A pasted page also links icons and feeds, which are as harmless as META.
    private void CheckRelation(LinkTag link, Token token)
    {
        const string Problem = "This LINK is ignored, because only rel=stylesheet links a sheet.";
        if (link.Rel is not { } rel)
        {
            var addition = new Fix("Add rel=stylesheet", new SourceSpan(token.Inner.End, 0), " rel=stylesheet");
            reporter.Add(Rules.IgnoredLink, token.Span, Problem, addition);
        }
        else if (link.Relation is "css" or "style" or "" || reporter.Speller.Nearest(link.Relation, ["stylesheet"]) is not null)
        {
            var change = new Fix("Change to rel=stylesheet", rel.Span, "rel=stylesheet");
            reporter.Add(Rules.IgnoredLink, rel.Span, Problem, change);
        }
    }
}
