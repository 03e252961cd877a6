using QHtml.Boxes;
using QHtml.CompilerServices;
using QHtml.Images;
using QHtml.Language;
using QHtml.Language.Templates;
using QHtml.Layout;
using QHtml.Primitives;
using QHtml.Templates;

namespace QHtml.Building;

/// <summary>BODY's settings, with the host's defaults and the view's own limits applied.</summary>
internal struct Body
{
    public Fill Fill;
    public bool PaintsFill;
    public bool IsRightToLeft;
    public QHtmlMargins Margins;
    public QHtmlFontRole FontRole;
    public QHtmlSound? Sound;

    /// <summary>0 for no limit.</summary>
    public int MaxWidth, MaxLines;

    public int Flow;
}

/// <summary>Builds a view's content: the outermost one's, and that of each view in a hole.</summary>
internal sealed class ViewBuilder(TemplateWalker walker)
{
    private readonly NodeReader _reader = walker.Reader;
    private QHtmlSound? _sound;
    private int _depth;

    public void Reset() => (_sound, _depth) = (null, 0);

    public Body Outermost(IViewSource view, in Surroundings surroundings)
    {
        _reader.Backdrop = Backdrop.Of(surroundings.Options.Theme);
        var body = Build(view, surroundings.Options, default, isNested: false);
        body.Sound = _sound;
        body.IsRightToLeft = walker.Tree.Flows[body.Flow].Format.IsRightToLeft;
        if (surroundings.Room is { } room)
        {
            var width = Math.Clamp((long)room - body.Margins.Left - body.Margins.Right, 1, Lengths.Most);
            body.MaxWidth = (int)(body.MaxWidth > 0 ? Math.Min(body.MaxWidth, width) : width);
        }

        return body;
    }

    public void Nested(IViewSource view)
    {
        if (view.IsBuilding)
        {
            throw new InvalidOperationException($"The view {view.Callbacks.GetType().Name} contains itself, directly or through another view.");
        }

        if (++_depth > Limits.Nesting)
        {
            throw new LimitException("Views are nested deeper than the limit of 256.");
        }

        StackGuard.Require();
        view.ShowIn(_reader.Frame.View);
        var link = walker.Writer.Link;
        walker.Writer.BeginInline();
        var body = Build(view, view.OwnOptions ?? _reader.Frame.Options, walker.Writer.Format with { Align = null }, isNested: true);
        _depth--;

        ref var atom = ref walker.Tree.Atoms.Add();
        (atom.Kind, atom.Flow, atom.MaxWidth, atom.MaxLines) = (AtomKind.View, body.Flow, body.MaxWidth, body.MaxLines);
        atom.Fill = body.PaintsFill ? body.Fill : default;
        atom.Width = Math.Min(walker.Tree.Flows[body.Flow].NaturalWidth, body.MaxWidth > 0 ? body.MaxWidth : Lengths.Most);
        walker.Writer.Box(ItemKind.Atom, walker.Tree.Atoms.Count - 1, link);
    }

    public void Sound(Node node)
    {
        if (_depth == 0 && _sound is null)
        {
            var found = _reader.Find(node[Setting.File].Text, node[Setting.Resource].Text);
            _reader.Problems.Add(found.Problem, _reader.Place(node));
            _sound = new QHtmlSound(node, found.Value);
        }
    }

    private Body Build(IViewSource view, QHtmlOptions options, FlowFormat format, bool isNested)
    {
        var (context, outerFrame, outerBackdrop, outerLink) = (view, _reader.Frame, _reader.Backdrop, walker.Links.State);
        context.IsBuilding = true;
        try
        {
            context.Refresh(options);
            var root = context.Template.Root;
            var role = root.Has(Setting.FontRole) ? (QHtmlFontRole)(int)root[Setting.FontRole].Number : options.Body.FontRole;
            var styles = context.Template.StylesFor(new DefaultFont(options, role));
            _reader.Frame = new ViewFrame { View = view, Options = options, Styles = styles, FirstScope = _reader.ScopeCount };
            _reader.PushScope(context.Values.Slots, 0, null);
            view.ReportTo(_reader.Problems);

            var body = ReadBody(view, root, isNested);
            body.FontRole = role;
            _reader.Frame.TextColor = _reader.Color(root, Setting.Color)
                ?? (isNested && !body.PaintsFill ? outerFrame.TextColor : null) ?? (uint?)options.Body.TextColor;

            var outer = walker.Writer.Begin(root.Has(Setting.Direction) ? format with { Direction = (Direction)(int)root[Setting.Direction].Number } : format);
            walker.Walk(root);
            walker.Links.Restore(outerLink);
            body.Flow = walker.Writer.End(outer);
            _reader.PopScope();
            (_reader.Frame, _reader.Backdrop) = (outerFrame, outerBackdrop);
            return body;
        }
        finally
        {
            context.IsBuilding = false;
        }
    }

    private Body ReadBody(IViewSource view, Node root, bool isNested)
    {
        var (options, backdrop) = (_reader.Frame.Options, _reader.Backdrop);
        var fill = _reader.EnterFill(root);

        // A nested view would otherwise cut a window-coloured hole in its parent's fill.
        var always = options.Background == QHtmlBackground.Always && !isNested;
        var paints = always || (!fill.IsEmpty && options.Background != QHtmlBackground.Never);
        if (fill.Kind == FillKind.None && (always || fill.IsEmpty))
        {
            fill = DefaultFill(options, fill.Tile);
        }

        if (!paints)
        {
            _reader.Backdrop = backdrop;
        }

        var margins = options.Body.Margins;
        return new Body
        {
            Fill = fill,
            PaintsFill = paints,
            MaxWidth = view.MaxWidth is { } width ? Math.Clamp(width, 1, Lengths.Most) : _reader.Length(root, Setting.MaxWidth) ?? 0,
            MaxLines = view.MaxLines ?? _reader.Length(root, Setting.MaxLines) ?? 0,
            Margins = new QHtmlMargins(
                _reader.Length(root, Setting.LeftMargin) ?? Lengths.FromValue(margins.Left),
                _reader.Length(root, Setting.TopMargin) ?? Lengths.FromValue(margins.Top),
                _reader.Length(root, Setting.RightMargin) ?? Lengths.FromValue(margins.Right),
                _reader.Length(root, Setting.BottomMargin) ?? Lengths.FromValue(margins.Bottom)),
        };
    }

    private Fill DefaultFill(QHtmlOptions options, Picture? tile)
    {
        var defaults = options.Body;
        var color = (uint?)defaults.BackgroundColor ?? options.Theme.Argb(QHtmlSystemColor.Window);
        var fill = NodeReader.NewFill(color, (uint?)defaults.GradientColor, defaults.IsGradientVertical);
        fill.Tile = tile ?? (defaults.BackgroundImage is { } image ? Picture.FromImage(image) : null);
        _reader.Enter(fill, defaults.BackgroundColor is null && defaults.GradientColor is null);
        return fill;
    }
}
