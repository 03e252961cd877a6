using QHtml.CompilerServices;
using QHtml.Language.Css;
using QHtml.Language.Diagnostics;
using QHtml.Language.Links;
using QHtml.Language.Schema;
using QHtml.Language.Templates;
using QHtml.Language.Tree;

namespace QHtml.Language.Cascade;

/// <summary>Puts the cascade's results on the template's nodes, once the binder has made those and given the holes slots.</summary>
internal sealed class CssWriter
{
    private readonly CssCascade _cascade;
    private readonly ElementTree _tree;
    private readonly Reporter _reporter;
    private readonly List<FileMention> _files;
    private readonly List<UsedSheet> _linked;
    private readonly TermTable _terms;
    private readonly HashSet<Component> _mentioned = [];

    public CssWriter(CssCascade cascade, HoleSlots slots, ElementTree tree, List<FileMention> files, Reporter reporter)
    {
        _cascade = cascade;
        _tree = tree;
        _files = files;
        _reporter = reporter;
        _linked = cascade.Sheets.FindAll(used => used.Sheet.File is not null);
        _terms = new TermTable(slots, PictureOf);
    }

    public List<Term> Write()
    {
        // A template with a term is in format 2, even where no rule applies.
        _terms.IndexOf(Term.From(TermKind.Block));
        foreach (var element in _cascade.Outline.Elements.Where(element => element.Node is not null))
        {
            Write(element);
        }

        foreach (var face in _cascade.Sheets.SelectMany(used => used.Parsed.FontFaces).Distinct())
        {
            _cascade.Root.Node!.Add(NodeOf(face));
        }

        return _terms.Terms;
    }

    // As in CSS, what places a table and what its caption inherits belong to the box around the two.
    private static bool IsOfWrapper(Longhand longhand) => longhand.Property switch
    {
        Property.Display or Property.Position or Property.ZIndex or Property.VerticalAlign => true,
        Property.Width or Property.MinWidth or Property.MaxWidth => true,
        Property.Opacity or Property.Transform or Property.TransformOrigin => true,
        Property.FlexGrow or Property.FlexShrink or Property.FlexBasis or Property.Order or Property.AlignSelf => true,
        var property => property.IsOfText() || IsInRun(property, Property.MarginTop) || IsInRun(property, Property.InsetTop),
    };

    private static bool IsInRun(Property property, Property top) => (int)property - (int)top is >= 0 and < Properties.SidesInRun;

    // Neighbours with one condition make one When.
    private static List<Term> TermsOf(List<Longhand> longhands)
    {
        var terms = new List<Term>();
        for (var at = 0; at < longhands.Count;)
        {
            var condition = longhands[at].Condition;
            var run = new List<Term>();
            for (; at < longhands.Count && longhands[at].Condition == condition; at++)
            {
                run.Add(Term.Declaration(longhands[at].Property, longhands[at].Value));
            }

            terms.AddRange(condition == Term.True ? run : [Term.From(TermKind.When, condition, Term.From(TermKind.Block, [.. run]))]);
        }

        return terms;
    }

    private static Value DirectionOf(StyledElement element)
    {
        var given = element.Parent is null ? element.PageAttributes.Direction : element.Attributes.Direction;
        return given.Kind == ValueKind.Absent && element.Element.Kind == TagKind.Isolate ? Value.Of((double)Direction.Auto) : given;
    }

    private void Write(StyledElement element)
    {
        var outer = element.Wrapper ?? element.Node!;
        var declarations = element.Declarations;
        if (element.Wrapper is not null)
        {
            var fillingWidths = declarations
                .Where(each => each is { Property: Property.Width, Value.Kind: not (TermKind.Keyword or TermKind.Initial) })
                .Select(width => width with { Value = Term.Percent(100) });
            SetBlock(element.Node!, [.. TermsOf([.. declarations.Where(each => !IsOfWrapper(each)), .. fillingWidths])]);
            declarations = declarations.FindAll(IsOfWrapper);
        }

        if (element.FlagSetters.Count + element.SiblingFlagSetters.Count + declarations.Count > 0)
        {
            SetBlock(outer, [.. element.FlagSetters, .. element.SiblingFlagSetters, .. TermsOf(declarations)]);
        }

        if (!element.IsContinuation && (element.Attributes.Id ?? element.PageAttributes.Id) is { } id)
        {
            outer.Set(Setting.ElementId, Value.Of(id));
        }

        if (DirectionOf(element) is { Kind: not ValueKind.Absent } direction)
        {
            outer.SetIfAbsent(Setting.Direction, direction);
        }

        if (element.NumbersChildren)
        {
            outer.Set(Setting.CountsChildren, Value.Of(element.CountsChildren ? 2 : 1));
        }

        if (element.Parent is { NumbersChildren: true })
        {
            outer.Set(Setting.IsCounted, Value.Of(1));
        }
    }

    private void SetBlock(Node node, Term[] parts)
    {
        if (parts.Length > 0)
        {
            node.Set(Setting.Declarations, Value.Of(_terms.IndexOf(Term.From(TermKind.Block, parts))));
        }
    }

    private Node NodeOf(FontFaceRule face)
    {
        var node = new Node(NodeKind.FontFace).Set(Setting.Face, Value.Of(face.Family)).Set(Setting.Source, Value.Of(Mention(face.Url)));
        if (face is { LeastWeight: { } least, MostWeight: { } most })
        {
            node.Set(Setting.Weight, Value.Of(least)).Set(Setting.MaxWeight, Value.Of(most));
        }

        if (face.IsItalic is { } isItalic)
        {
            node.Set(Setting.Italic, Value.Of(isItalic ? 1d : 0d));
        }

        return _reporter.Place(node, OffsetOf(face.Url));
    }

    private Term PictureOf(UrlTerm picture)
    {
        var (line, column) = _reporter.Locate(OffsetOf(picture.Url));
        var source = picture.Parts.Length > 0 ? picture.Parts[0] : Term.Of(Mention(picture.Url, isPicture: true));
        return Term.From(TermKind.Picture, source, Term.Of(line), Term.Of(column));
    }

    // The file's path from the markup's folder.
    private string Mention(Component url, bool isPicture = false)
    {
        var mention = LinkedSheetOf(url)?.Mention(url.Text, url.Span)
            ?? new FileMention(_reporter.Sources.At(url.Span.Start).PathOf(url.Text), url.Span, Embed: true);
        if (_mentioned.Add(url))
        {
            _files.Add(mention with { IsPicture = isPicture });
        }

        return mention.Path;
    }

    // A problem at run time is shown in the markup, where a LINK stands for all of its sheet.
    private int OffsetOf(Component url) => LinkedSheetOf(url) is { } sheet ? _tree.TokenOf(sheet.Element).Span.Start : url.Span.Start;

    private Sheet? LinkedSheetOf(Component token) => _linked.Find(used => used.Parsed.Source == token.Source)?.Sheet;
}
