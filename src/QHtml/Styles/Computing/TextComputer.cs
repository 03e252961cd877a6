using QHtml.CompilerServices;
using QHtml.Language;
using QHtml.Language.Templates;

namespace QHtml.Styles;

/// <summary>Works out one text style: the parent's, then what the tag and its attributes say, then the CSS.</summary>
internal sealed class TextComputer(Evaluator evaluator, Winners winners, TextStyle parent, TextStyle initial)
{
    private const double PixelsInPoint = 96.0 / 72;
    private const double LargestSize = Limits.FontPoints * PixelsInPoint;

    private TextStyle _text = TextStyle.Default;

    public static float DefaultSize(in StyleEnvironment environment) => WholeSize(environment.DefaultPoints * 96.0 / 72);

    public static TextStyle Initial(in StyleEnvironment environment)
    {
        var color = environment.TextColor is { } given ? new StyleColor(given) : environment.AutomaticInk;
        return new TextStyle
        {
            Color = color,
            FillColor = color with { FollowsText = true },
            StrokeColor = color with { FollowsText = true },
            FontSize = DefaultSize(environment),
            UnroundedSize = environment.DefaultPoints * 96.0 / 72,
            RootSize = DefaultSize(environment),
            Weight = environment.DefaultWeight,
        };
    }

    public TextStyle Compute(Look look, bool keepsDecorations)
    {
        var dropsDecorations = !keepsDecorations && (parent.Underline ?? parent.Overline ?? parent.LineThrough) is not null;
        var dropsAlign = look.Kind == NodeKind.Table && parent.IsAlignedByAttribute;
        var hasOwn = look.Kind == NodeKind.Rule || OwnSettings.HasAny(look.Attributes, StylePart.Text);
        if (!hasOwn && !winners.HasText && !dropsDecorations && !dropsAlign)
        {
            return parent;
        }

        _text = parent.Copy();
        if (dropsDecorations)
        {
            _text.Underline = _text.Overline = _text.LineThrough = null;
        }

        if (dropsAlign)
        {
            _text.Align = TextAlign.Unset;
            _text.IsAlignedByAttribute = false;
        }

        evaluator.MoveTo(parent);
        ComputeSize(look.Attributes);
        ComputeColor(look.Attributes);
        evaluator.MoveTo(_text);
        ApplyAttributes(look.Attributes);
        if (winners.HasText)
        {
            new TextProperties(evaluator, _text, parent, initial).Apply(winners);
        }

        Decorate(look.Attributes);
        _text.LineHeight = _text.LineHeightFactor is { } factor ? Evaluator.Within(factor * _text.FontSize) : _text.LineHeight;
        FollowTextColor();
        return _text;
    }

    private static float WholeSize(double pixels) =>
        (float)Math.Max(1, Math.Round(Math.Min(pixels, LargestSize), MidpointRounding.AwayFromZero));

    private void ComputeSize(Node own)
    {
        var inherited = parent;
        if (winners[Property.RootFontSize] is { } rootSize)
        {
            SetSize(rootSize, parent);
            _text.RootSize = _text.FontSize;
            inherited = _text.Copy();
            evaluator.MoveTo(inherited);
        }

        var scale = own.Has(Setting.SizeScale) ? own[Setting.SizeScale].Number : 1;
        if (winners[Property.FontSize] is { } size)
        {
            SetSize(size, inherited);
        }
        else if (own.Has(Setting.Size) || own.Has(Setting.SizeDelta))
        {
            var points = evaluator.Number(own[Setting.Size]) ?? evaluator.Environment.DefaultPoints + own[Setting.SizeDelta].Number;
            _text.UnroundedSize = Math.Min(points * scale, Limits.FontPoints) * 96 / 72;
            _text.FontSize = WholeSize(_text.UnroundedSize);
        }
        else if (scale != 1)
        {
            _text.UnroundedSize *= scale;
            _text.FontSize = double.IsNaN(_text.UnroundedSize)
                ? Evaluator.Within(_text.FontSize * scale, 0, LargestSize)
                : WholeSize(_text.UnroundedSize);
        }
    }

    private void SetSize(Term size, TextStyle inherited)
    {
        var from = size == Term.Inherit ? inherited : size == Term.Initial ? initial : null;
        _text.FontSize = from?.FontSize ?? Evaluator.Within(evaluator.Pixels(size, inherited.FontSize), 0, LargestSize);
        _text.UnroundedSize = from?.UnroundedSize ?? double.NaN;
    }

    private void ComputeColor(Node own)
    {
        _text.Color = winners[Property.Color] switch
        {
            null => evaluator.Color(own[Setting.Color]) ?? (own.Kind == NodeKind.Rule ? evaluator.Environment.AutomaticInk : parent.Color),
            { Kind: TermKind.Initial } => initial.Color,
            var color => evaluator.Color(color) with { FollowsText = false },
        };
    }

    private void ApplyAttributes(Node own)
    {
        if (OwnSettings.HasHighlight(own) && winners[Property.BackgroundColor] is null)
        {
            _text.Highlight = evaluator.Color(own[Setting.FillColor]) ?? parent.Highlight;
        }

        if (evaluator.Text(own[Setting.Face]) is { } face && !string.IsNullOrWhiteSpace(face))
        {
            _text.Families = face;
            _text.FamiliesPlace = own;
        }

        if (evaluator.Number(own[Setting.Weight]) is { } weight)
        {
            _text.Weight = (int)Math.Clamp(Math.Round(weight), 100, 900);
            _text.IsWeightExact = false;
        }

        if (own.Has(Setting.Align))
        {
            // The attribute's left, centre, right and justify are in the same order, after Unset.
            _text.Align = (TextAlign)(own[Setting.Align].Number + 1);
            _text.IsAlignedByAttribute = true;
        }

        _text.CharSet = own.Has(Setting.CharSet) ? (int)own[Setting.CharSet].Number : parent.CharSet;
        _text.Direction = DirectionOf(own) ?? parent.Direction;
        _text.ListStyle = own.Has(Setting.Marker) ? (ListStyle)own[Setting.Marker].Number : parent.ListStyle;
        _text.IsItalic |= own[Setting.Italic].Number != 0;
        _text.NoWrap |= own[Setting.NoWrap].Number != 0;
        if (own.Kind == NodeKind.Style)
        {
            _text.Rise = Evaluator.Within(parent.Rise + Math.Round(own[Setting.BaselineShift].Number * _text.FontSize));
        }
    }

    private Direction? DirectionOf(Node own) => (Direction?)(int?)evaluator.Number(own[Setting.Direction]) switch
    {
        Direction.Locale => evaluator.Environment.IsRightToLeft ? Direction.RightToLeft : Direction.LeftToRight,
        var given => given,
    };

    private void Decorate(Node own)
    {
        var isOfTag = winners[Property.TextDecorationLine] is null;
        var lines = (DecorationLines)(winners.Keyword(Property.TextDecorationLine) ?? 0);
        lines |= isOfTag && own[Setting.Underline].Number != 0 ? DecorationLines.Underline : 0;
        lines |= isOfTag && own[Setting.Strike].Number != 0 ? DecorationLines.LineThrough : 0;
        if (lines == DecorationLines.None)
        {
            return;
        }

        // The lines of U, S and A change colour with the text inside them. Those of CSS keep their element's.
        var color = evaluator.Color(winners[Property.TextDecorationColor] ?? Term.CurrentColor);
        var thickness = winners[Property.TextDecorationThickness] is { Kind: not (TermKind.Initial or TermKind.Inherit) } given
            ? evaluator.Pixels(given, _text.FontSize, least: 0)
            : (float?)null;
        var style = (DecorationStyle)(winners.Keyword(Property.TextDecorationStyle) ?? 0);
        var em = isOfTag && thickness is null && style == DecorationStyle.Solid ? (float?)null : _text.FontSize;
        var decoration = new Decoration(color with { FollowsText = color.FollowsText && isOfTag }, style, thickness, em);
        _text.Underline = lines.HasFlag(DecorationLines.Underline) ? decoration : _text.Underline;
        _text.Overline = lines.HasFlag(DecorationLines.Overline) ? decoration : _text.Overline;
        _text.LineThrough = lines.HasFlag(DecorationLines.LineThrough) ? decoration : _text.LineThrough;
    }

    private void FollowTextColor()
    {
        _text.FillColor = Follow(_text.FillColor);
        _text.StrokeColor = Follow(_text.StrokeColor);
        _text.Underline = Follow(_text.Underline);
        _text.LineThrough = Follow(_text.LineThrough);
        if (_text.Shadows.Length > 0)
        {
            _text.Shadows = Array.ConvertAll(_text.Shadows, shadow => shadow with { Color = Follow(shadow.Color) });
        }
    }

    private StyleColor Follow(StyleColor color) => color.FollowsText ? _text.Color with { FollowsText = true } : color;

    private Decoration? Follow(Decoration? line) =>
        line is { Color.FollowsText: true } ? line with { Color = Follow(line.Color) } : line;
}
