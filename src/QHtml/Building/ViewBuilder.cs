using QHtml.Boxes;
using QHtml.CompilerServices;
using QHtml.Language;
using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Styles;
using QHtml.Templates;

namespace QHtml.Building;

/// <summary>Builds a view's box: the outermost one's, and that of each view in a hole.</summary>
internal sealed class ViewBuilder(TemplateWalker walker)
{
    private readonly NodeReader _reader = walker.Reader;
    private QHtmlSound? _sound;

    /// <summary>How many views are open inside the outermost.</summary>
    public int Depth { get; private set; }

    public void Reset()
    {
        _sound = null;
        Depth = 0;
    }

    public Box Outermost(IViewSource view, in Surroundings surroundings, out Body body)
    {
        _reader.Ancestry = new Ancestry(Backdrop.Of(surroundings.Options.Theme), Element: 0, Link: 0);
        var box = Build(new ViewFrame { View = view, Options = surroundings.Options }, isNested: false, out body);
        body.Sound = _sound;

        // A background that is rounded or cut to the text belongs to the box, and never covers the margins.
        var isOfBox = body.PaintsFill && (box.Paint.HasRadius || box.Paint.BackgroundClip != BoxArea.BorderBox);
        box.Traits |= isOfBox ? 0 : BoxTraits.HasNoBackground;
        body.Background = isOfBox ? body.Background with { Own = default } : body.Background;
        if (surroundings.Room is { } room)
        {
            var width = Math.Clamp((long)room - body.Margins.Left - body.Margins.Right, 1, Lengths.Most);
            body.MaxWidth = (int)(body.MaxWidth > 0 ? Math.Min(body.MaxWidth, width) : width);
        }

        return box;
    }

    public void Nested(IViewSource view, TextStyle around)
    {
        if (view.IsBuilding)
        {
            throw new InvalidOperationException(
                $"The view {view.Callbacks.GetType().Name} contains itself, directly or through another view.");
        }

        if (++Depth > Limits.Nesting)
        {
            throw new LimitException("Views are nested deeper than the limit of 256.");
        }

        walker.NoteDepth();
        view.ShowIn(_reader.Frame.View);
        var holder = walker.Containers.Box;
        var link = walker.Links.State.Link;
        var standsInLine = !walker.Containers.IsFlex;
        var frame = new ViewFrame
        {
            View = view,
            Options = view.OwnOptions ?? _reader.Frame.Options,
            FirstScope = _reader.ScopeCount,
            Direction = holder.Content.Direction,
            NoWrap = holder.Has(BoxTraits.NoWrap),
        };
        walker.Containers.Prepare(standsInLine);
        var box = Build(frame, isNested: true, out var body);
        Depth--;

        box.Traits |= BoxTraits.HasContent | (body.PaintsFill ? 0 : BoxTraits.HasNoBackground);
        box.Content.LinePlace = box.Style.VerticalAlign switch
        {
            VerticalAlign.Unset or VerticalAlign.Top => LinePlace.Top,
            VerticalAlign.Bottom => LinePlace.Bottom,
            _ => LinePlace.Baseline,
        };
        box.TakeLink(link);
        if (body.MaxWidth > 0 || body.MaxLines > 0)
        {
            box.Detailed().MaxWidth = body.MaxWidth;
            box.Detailed().MaxLines = body.MaxLines;
        }

        walker.Containers.Add(box, standsInLine, around, link);
    }

    public void Sound(Node node)
    {
        if (Depth == 0 && _sound is null)
        {
            var found = _reader.Find(node[Setting.File].Text, node[Setting.Resource].Text);
            _reader.Problems.Add(found.Problem, _reader.Place(node));
            _sound = new QHtmlSound(node, found.Value);
        }
    }

    private Box Build(in ViewFrame frame, bool isNested, out Body body)
    {
        var view = frame.View;
        var outerFrame = _reader.Frame;
        var outerAncestry = _reader.Ancestry;
        var outerLink = walker.Links.State;
        view.IsBuilding = true;
        try
        {
            view.Refresh(frame.Options);
            _reader.Frame = frame;
            _reader.Ancestry.Link = outerLink.Link != 0 ? outerLink.Link : outerAncestry.Link;
            _reader.PushScope(view.Values.Slots, 0, null);
            view.ReportTo(_reader.Problems);

            var box = Open(view.Template, isNested ? outerFrame.TextColor : null, isNested, out body);
            walker.Containers.Begin(box, out var outer);
            if (_reader.Styles.Current.Display != Display.None)
            {
                walker.Walk(view.Template.Root);
            }

            walker.Links.Restore(outerLink);
            walker.Containers.End(outer);
            _reader.Styles.Leave();
            _reader.PopScope();
            _reader.Frame = outerFrame;
            _reader.Ancestry = outerAncestry;
            return box;
        }
        finally
        {
            view.IsBuilding = false;
        }
    }

    private Box Open(PreparedTemplate template, uint? outerTextColor, bool isNested, out Body body)
    {
        var root = template.Root;
        var options = _reader.Frame.Options;
        var role = root.Has(Setting.FontRole) ? (QHtmlFontRole)(int)root[Setting.FontRole].Number : options.Body.FontRole;
        var style = _reader.EnterRoot(template, new DefaultFont(options, role), inherited: null);
        var behind = _reader.Ancestry.Backdrop;
        var box = walker.Factory.Open(root, style, style.IsFlexContainer ? Arrangement.Flex : Arrangement.Block);
        box.Traits |= BoxTraits.IsView | BoxTraits.KeepsMargins | BoxTraits.TrimsGaps;
        box.Geometry.Margin = default;
        body = BodyReader.Read(_reader, root, box, behind, isNested);
        body.FontRole = role;

        uint? own = style.Text.Color.Source == ColorSource.Automatic ? null : style.Text.Color.Argb;
        _reader.Frame.TextColor = own ?? (body.PaintsFill ? null : outerTextColor) ?? (uint?)options.Body.TextColor;
        if (box.Details is { Backgrounds: not null } details)
        {
            // BODY's pictures were loaded before the colour of its text was settled.
            details.TextColor = _reader.InkOf(style.Text);
            body.Background = body.Background with { Own = Background.Of(box) };
        }

        return box;
    }
}
