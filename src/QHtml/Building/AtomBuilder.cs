using QHtml.CompilerServices;
using QHtml.Images;
using QHtml.Language.Templates;
using QHtml.Layout;
using QHtml.Primitives;
using QHtml.Resources;
using SkiaSharp;

namespace QHtml.Building;

/// <summary>Builds rules, pictures, DOCs and controls.</summary>
internal sealed class AtomBuilder(TemplateWalker walker)
{
    private const int DefaultRuleSize = 2;
    private const int DefaultAltSide = 50;

    private readonly NodeReader _reader = walker.Reader;
    private readonly FlowWriter _writer = walker.Writer;

    public void Rule(Node node)
    {
        var width = node[Setting.Width];
        var percent = width.Kind == ValueKind.Percent ? width.Number : _reader.Number(width) ?? 100;
        _writer.Separate();
        walker.Tree.Atoms.Add() = new Atom
        {
            Kind = AtomKind.Rule,
            Percent = Math.Clamp(percent, 0, 100),
            Height = _reader.Length(node, Setting.Size) ?? DefaultRuleSize,
            Color = _reader.Color(node, Setting.Color) ?? _reader.Backdrop.Ink,
            Align = Keyword.Align(node) ?? (_writer.Format.IsRightToLeft ? Align.Right : Align.Left),
            Shape = (RuleShape)(int)node[Setting.Shape].Number,
        };
        _writer.Box(ItemKind.Rule, walker.Tree.Atoms.Count - 1, link: 0, isContent: false);
    }

    public void Image(Node node)
    {
        var picture = _reader.Picture(node);
        var alt = _reader.Text(node, Setting.Alt);
        if (picture is null && string.IsNullOrEmpty(alt))
        {
            return;
        }

        var backdrop = _reader.Backdrop;
        _writer.BeginInline();
        var atom = Framed(node, picture is null ? AtomKind.AltText : AtomKind.Picture, backdrop.Ink);
        (atom.Width, atom.Height) = SizeOf(node, picture);
        atom.Content = picture;
        if (picture is null)
        {
            var outer = _writer.Begin(new FlowFormat(Align.Center, _writer.Format.Direction, NoWrap: false));
            _writer.Literal(alt, _reader.Style(node), Controls.Value, node);
            atom.Flow = _writer.End(outer);
        }

        _reader.Backdrop = backdrop;
        Add(atom);
        _writer.StyleBox(_reader.Style(node));
    }

    public void Doc(Node node)
    {
        var context = _reader.Frame.View;
        var answer = context.Memo.Recall<DocAnswer>() ?? context.Memo.Keep(MeasureDoc(node, context));
        _reader.Problems.Add(answer.Problem, _reader.Place(node));

        var backdrop = _reader.Backdrop;
        _writer.BeginInline();
        var atom = Framed(node, AtomKind.Doc, Colors.Blue);
        (atom.Content, atom.Width, atom.Height) = (answer.Doc, Lengths.FromValue(answer.Size.Width), Lengths.FromValue(answer.Size.Height));
        _reader.Backdrop = backdrop;
        Add(atom);
    }

    public void Control(Node node)
    {
        if (node[Setting.Id].Number == 0)
        {
            return;
        }

        var context = _reader.Frame.View;
        var answer = context.Memo.Recall<ControlAnswer>() ?? context.Memo.Keep(MeasureControl(node, context));
        _writer.BeginInline();
        Add(new Atom
        {
            Kind = AtomKind.Control,
            Content = answer.Control,
            Width = Lengths.FromValue(answer.Size.Width),
            Height = Lengths.FromValue(answer.Size.Height),
            VAlign = Keyword.VAlign(node) ?? VAlign.Top,
        });
    }

    private DocAnswer MeasureDoc(Node node, IViewSource context)
    {
        var size = AskedSize(node);
        var found = _reader.Find(node[Setting.File].Text, null);
        var doc = new DocRequest(context.Callbacks, node[Setting.Callback].Text ?? "")
        {
            Name = node[Setting.Name].Text,
            Param = _reader.Text(node, Setting.Param) ?? "",
            File = node[Setting.File].Text,
            Source = found.Value,
            Items = _reader.LoopItems(),
            Bounds = SKRectI.Create(size),
        };
        context.Callbacks.MeasureDoc(doc.Callback, doc, ref size);
        return new DocAnswer(doc, size, found.Problem);
    }

    private ControlAnswer MeasureControl(Node node, IViewSource context)
    {
        var size = AskedSize(node);
        var attributes = new QHtmlAttributes(node, _reader.Frame.Options.Theme);
        var control = new QHtmlControl(context.Callbacks, node[Setting.Callback].Text ?? "", attributes)
        {
            Id = (int)node[Setting.Id].Number,
            Name = node[Setting.Name].Text ?? "",
            Param = _reader.Text(node, Setting.Param) ?? "",
            Items = _reader.LoopItems(),
            Bounds = SKRectI.Create(size),
        };
        context.Callbacks.MeasureControl(control.Callback, control, ref size);
        return new ControlAnswer(control, size);
    }

    private SKSizeI AskedSize(Node node) => new(_reader.Length(node, Setting.Width) ?? 0, _reader.Length(node, Setting.Height) ?? 0);

    private (int Width, int Height) SizeOf(Node node, Picture? picture)
    {
        var own = picture?.Size ?? new SKSizeI(DefaultAltSide, DefaultAltSide);
        var (width, height) = (_reader.Length(node, Setting.Width), _reader.Length(node, Setting.Height));
        if (node[Setting.Width].Kind == ValueKind.Auto && height is not null && own.Height > 0)
        {
            width = Lengths.FromValue((double)height * own.Width / own.Height);
        }
        else if (node[Setting.Height].Kind == ValueKind.Auto && width is not null && own.Width > 0)
        {
            height = Lengths.FromValue((double)width * own.Height / own.Width);
        }

        return (width ?? Lengths.FromValue(own.Width), height ?? Lengths.FromValue(own.Height));
    }

    private Atom Framed(Node node, AtomKind kind, uint borderColor) => new()
    {
        Kind = kind,
        Fill = _reader.EnterFill(node),
        Border = _reader.Length(node, Setting.Border) ?? 0,
        Color = _reader.Color(node, Setting.BorderColor) ?? borderColor,
        Radius = _reader.Length(node, Setting.Radius) ?? 0,
        VAlign = Keyword.VAlign(node) ?? VAlign.Top,
    };

    private void Add(in Atom atom)
    {
        walker.Tree.Atoms.Add() = atom;
        _writer.Box(ItemKind.Atom, walker.Tree.Atoms.Count - 1, _writer.Link);
    }

    private sealed record DocAnswer(DocRequest Doc, SKSizeI Size, SourceProblem? Problem);

    private sealed record ControlAnswer(QHtmlControl Control, SKSizeI Size);
}
