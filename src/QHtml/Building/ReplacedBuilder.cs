using QHtml.Boxes;
using QHtml.CompilerServices;
using QHtml.Images;
using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Resources;
using QHtml.Styles;
using SkiaSharp;

namespace QHtml.Building;

/// <summary>Builds pictures, DOCs and controls.</summary>
internal sealed class ReplacedBuilder(TemplateWalker walker)
{
    private static readonly SKSizeI AltSize = new(50, 50);

    private readonly NodeReader _reader = walker.Reader;

    public void Add(Node node, ComputedStyle style, TextStyle around)
    {
        var replaced = node.Kind == NodeKind.Image ? Image(node, style) : node.Kind == NodeKind.Doc ? Doc(node) : Control(node);
        if (replaced is null)
        {
            return;
        }

        var link = walker.Links.State.Link;
        var box = walker.Factory.Open(node, style, Arrangement.Replaced);
        box.Traits |= BoxTraits.HasContent | BoxTraits.KeepsMargins | BoxTraits.KeepsToCorners;
        box.Content.LinePlace = TemplateWalker.PlaceInLine(node, style.Box, unset: LinePlace.Top);
        box.TakeLink(link);
        box.Detailed().Replaced = replaced;
        walker.Containers.Prepare(box, style.IsInlineLevel);
        if (node.Kind == NodeKind.Image)
        {
            AddAlt(node, box);
        }
        else
        {
            walker.Tree.HasParts = true;
        }

        // Without CSS, only a picture is told what text it stands in.
        var text = _reader.Frame.IsStyled ? around : node.Kind == NodeKind.Image ? _reader.Styles.TextOf(node) : null;
        walker.Containers.Add(box, style.IsInlineLevel, text, link);
    }

    private static Length Asked(int? pixels) => pixels is { } given ? Length.FromPixels(given) : Length.Auto;

    private static bool HasSize(BoxStyle style) =>
        style.Width != Length.Auto || style.Height != Length.Auto || style.MinWidth != Length.Auto || style.MinHeight != Length.Auto
        || style.MaxWidth != Length.None || style.MaxHeight != Length.None || style.AspectRatio > 0 || style.IsBorderBox;

    /// <summary>A side that a tag or a callback gives is kept, and the other may be stretched.</summary>
    private static Replaced Measured(object content, SKSizeI size)
    {
        size = new SKSizeI(Lengths.FromValue(size.Width), Lengths.FromValue(size.Height));
        return new Replaced(content, size, Asked(size.Width > 0 ? size.Width : null), Asked(size.Height > 0 ? size.Height : null));
    }

    private Replaced? Image(Node node, ComputedStyle style)
    {
        var picture = _reader.Picture(node);
        var hasAlt = !string.IsNullOrEmpty(_reader.Text(node, Setting.Alt));
        if (picture is null && !hasAlt && style.Box.Width.IsAuto && style.Box.Height.IsAuto)
        {
            return null;
        }

        var own = picture?.Size ?? (hasAlt ? AltSize : SKSizeI.Empty);
        own = new SKSizeI(Lengths.FromValue(own.Width), Lengths.FromValue(own.Height));
        var width = _reader.Length(node, Setting.Width);
        var height = _reader.Length(node, Setting.Height);
        var text = _reader.Styles.TextOf(node);
        var color = text.Color.Or(_reader.InkOf(text));
        if (HasSize(style.Box) || walker.Containers.IsFlex)
        {
            return new Replaced(picture, own, Asked(width), Asked(height), color);
        }

        // QHTML keeps the proportions only where a side is AUTO.
        if (node[Setting.Width].Kind == ValueKind.Auto && height is not null && own.Height > 0)
        {
            width = Lengths.FromValue((double)height * own.Width / own.Height);
        }
        else if (node[Setting.Height].Kind == ValueKind.Auto && width is not null && own.Width > 0)
        {
            height = Lengths.FromValue((double)width * own.Height / own.Width);
        }

        return new Replaced(picture, own, Asked(width ?? own.Width), Asked(height ?? own.Height), color);
    }

    private void AddAlt(Node node, Box box)
    {
        var alt = _reader.Text(node, Setting.Alt);
        if (box.Details!.Replaced!.Content is Picture || string.IsNullOrEmpty(alt))
        {
            walker.Texts.Unseen(alt);
            return;
        }

        var child = walker.Factory.Anonymous(box);
        walker.Containers.Begin(child, out var outer);
        walker.Texts.Value(alt, _reader.RunOf(node), node);
        walker.Containers.End(outer);
        child.Traits = (child.Traits & ~(BoxTraits.NoWrap | BoxTraits.IsIndented)) | BoxTraits.IsCentered;
        box.FirstChild = child;
    }

    private Replaced Doc(Node node)
    {
        var memo = _reader.Frame.View.Memo;
        var answer = memo.Recall<DocAnswer>() ?? memo.Keep(MeasureDoc(node));
        _reader.Problems.Add(answer.Problem, _reader.Place(node));
        return answer.Replaced;
    }

    private Replaced? Control(Node node)
    {
        var memo = _reader.Frame.View.Memo;
        return node[Setting.Id].Number == 0 ? null : (memo.Recall<ControlAnswer>() ?? memo.Keep(MeasureControl(node))).Replaced;
    }

    private DocAnswer MeasureDoc(Node node)
    {
        var callbacks = _reader.Frame.View.Callbacks;
        var size = AskedSize(node);
        var found = _reader.Find(node[Setting.File].Text, null);
        var doc = new DocRequest(callbacks, node[Setting.Callback].Text ?? "")
        {
            Name = node[Setting.Name].Text,
            Param = _reader.Text(node, Setting.Param) ?? "",
            File = node[Setting.File].Text,
            Source = found.Value,
            Items = _reader.LoopItems(),
            Bounds = SKRectI.Create(size),
        };
        callbacks.MeasureDoc(doc.Callback, doc, ref size);
        return new DocAnswer(Measured(doc, size), found.Problem);
    }

    private ControlAnswer MeasureControl(Node node)
    {
        var callbacks = _reader.Frame.View.Callbacks;
        var size = AskedSize(node);
        var attributes = new QHtmlAttributes(node, _reader.Frame.Options.Theme);
        var control = new QHtmlControl(callbacks, node[Setting.Callback].Text ?? "", attributes)
        {
            Id = (int)node[Setting.Id].Number,
            Name = node[Setting.Name].Text ?? "",
            Param = _reader.Text(node, Setting.Param) ?? "",
            Items = _reader.LoopItems(),
            Bounds = SKRectI.Create(size),
        };
        callbacks.MeasureControl(control.Callback, control, ref size);
        return new ControlAnswer(Measured(control, size));
    }

    private SKSizeI AskedSize(Node node) => new(_reader.Length(node, Setting.Width) ?? 0, _reader.Length(node, Setting.Height) ?? 0);

    private sealed record DocAnswer(Replaced Replaced, SourceProblem? Problem);

    private sealed record ControlAnswer(Replaced Replaced);
}
