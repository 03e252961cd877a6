using System.Globalization;
using QHtml.CompilerServices;
using QHtml.Language.Cascade;
using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;
using QHtml.Language.Templates;

namespace QHtml.Language.Binding;

/// <summary>Makes the nodes of tags that hold no content, from the tag that the reader is on.</summary>
internal sealed class LeafBinder(TagReader tag, ContentWriter writer, Symbols symbols, CallbackTable callbacks, BindOptions options, Reporter reporter)
{
    private readonly Dictionary<int, int> _controlOffsets = [];

    public Node Image()
    {
        var node = tag.Locate(tag.Apply(writer.Styled(NodeKind.Image)));
        var (given, missing) = tag.Mentions("WIDTH") ? ("WIDTH", "HEIGHT") : ("HEIGHT", "WIDTH");
        if (!tag.Mentions(missing) && node[given == "WIDTH" ? Setting.Width : Setting.Height].Kind is ValueKind.Number or ValueKind.Slot)
        {
            var span = tag.Find(given)!.Value.Span;
            var mend = missing.ToLowerInvariant() + "=auto";
            reporter.Add(Rules.OneSidedImage, span, $"With {given} alone the picture keeps its own {missing}, and is stretched. Add {mend} to keep its proportions.",
                new Fix("Add " + mend, new SourceSpan(span.End, 0), " " + mend));
        }

        return node;
    }

    public Node TextSource()
    {
        var node = tag.Locate(tag.Apply(writer.Styled(NodeKind.TextSource)));
        var name = MemberName(node);
        if (name is not null || node.Has(Setting.Id))
        {
            AddCallback(node, CallbackKind.Text, name, CallbackTable.StemOf((int)node[Setting.Id].Number));
            if (!tag.Mentions("FORMAT"))
            {
                reporter.Add(Rules.TextWithoutFormat, tag.Token.Span,
                    "This TXT has no FORMAT, so its callback's text is parsed as markup if it holds a tag. Add format=simple for plain text, or format=html.",
                    new Fix("Add format=simple", new SourceSpan(tag.Token.Inner.End, 0), " format=simple"));
            }
        }

        return node;
    }

    public Node Doc(IReadOnlyList<Longhand> css)
    {
        var node = tag.Locate(tag.Apply(new Node(NodeKind.Doc)));
        AddCallback(node, CallbackKind.Doc, MemberName(node), "Document", HasSize(css));
        return node;
    }

    /// <summary>Null where the ID is no good, since such a control takes no room.</summary>
    public Node? Control(IReadOnlyList<Longhand> css)
    {
        var node = tag.Locate(tag.Apply(new Node(NodeKind.Control)));
        tag.AddCustomAttributes(node);
        if (tag.Require("ID") is null || !node.Has(Setting.Id))
        {
            return null;
        }

        var id = (int)node[Setting.Id].Number;
        if (id == 0 || (_controlOffsets.TryGetValue(id, out var offset) && offset != tag.Token.Span.Start))
        {
            reporter.Add(Rules.BadControlId, tag.SpanOf("ID"), id == 0
                ? "A CONTROL's ID cannot be 0. Write another whole number."
                : $"The CONTROL on line {Digits(reporter.Locate(_controlOffsets[id]).Line)} has the ID {Digits(id)} already. Write another whole number.");
            return null;
        }

        _controlOffsets[id] = tag.Token.Span.Start;
        AddCallback(node, CallbackKind.Control, Identifier(node), "Control" + CallbackTable.StemOf(id), HasSize(css));
        return node;
    }

    /// <summary>Null for a mere anchor.</summary>
    public Node? Link()
    {
        var node = tag.Apply(new Node(NodeKind.LinkStart));
        var name = Identifier(node);
        if (name is not null)
        {
            AddCallback(node, CallbackKind.Link, name, name);
        }

        return name is not null || tag.Mentions("HREF") ? node : null;
    }

    public Node Sound()
    {
        var node = tag.Locate(tag.Apply(new Node(NodeKind.Sound)));
        foreach (var info in tag.Tag.Attributes)
        {
            if (info.Setting is null && info != AttributeTable.Embed && tag.ValueOf(info.Name) is { Kind: not ValueKind.Absent } value)
            {
                var text = info.Keywords is { } keywords ? keywords.Names[(int)value.Number]
                    : value.Text is null ? Digits(value.Number)
                    : info.Name == "PARAM" && Numbers.TryParseWholeOrHex(value.Text, out var number) && Math.Abs(number) <= uint.MaxValue ? Digits(number)
                    : value.Text;
                node.Add(new Node(NodeKind.Attribute).Set(Setting.Name, Value.Of(info.Name)).Set(Setting.Text, Value.Of(text)));
            }
        }

        return node;
    }

    private static string Digits(double number) => number.ToString("0", CultureInfo.InvariantCulture);

    private static string? Identifier(Node node) => node[Setting.Name].Text is { } name && CSharpNames.IsIdentifier(name) ? name : null;

    // A wrong name is mended, so that the tag keeps its callback.
    private string? MemberName(Node node)
    {
        if (node[Setting.Name].Text is not { Length: > 0 } name || CSharpNames.IsIdentifier(name))
        {
            return Identifier(node);
        }

        if (options.MakesClass)
        {
            tag.ReportBadName("NAME", name);
        }

        return CSharpNames.Mend(name);
    }

    /// <summary>Whether the tag or its CSS gives both sides. A ratio or a share of a flex line may stand for one.</summary>
    private bool HasSize(IReadOnlyList<Longhand> css)
    {
        var hasWidth = tag.Mentions("WIDTH") || css.Any(set => set.Property is Property.Width or Property.MinWidth);
        var hasHeight = tag.Mentions("HEIGHT") || css.Any(set => set.Property is Property.Height or Property.MinHeight);
        var derivesOne = css.Any(set => set.Property is Property.AspectRatio or Property.FlexGrow or Property.FlexBasis);
        return derivesOne ? hasWidth || hasHeight : hasWidth && hasHeight;
    }

    private void AddCallback(Node node, CallbackKind kind, string? name, string unnamed, bool hasSize = false)
    {
        if (symbols.Frame.ComponentTag is { } component)
        {
            reporter.Add(Rules.BadComponent, component,
                $"{reporter.Show(component)} has callbacks, which a component cannot have. Show it as a nested view: "
                + "give this file a PARAM of its class, and put that in a hole.");
            return;
        }

        if (symbols.Scope.IsInComponent)
        {
            reporter.Add(Rules.BadSlot, tag.Token.Span,
                $"This {tag.Tag.Name} has a callback, so it cannot fill a SLOT that its component repeats. Move the FOR into this file.");
            return;
        }

        var culprit = tag.SpanOf(name is null ? "ID" : "NAME");
        callbacks.Add(new CallbackTable.Mention(node, kind, name, unnamed, tag.Token.Span, culprit, symbols.Scope, hasSize));
    }
}
