using QHtml.CompilerServices;
using QHtml.Images;
using QHtml.Language.Templates;
using QHtml.Layout;
using QHtml.Primitives;
using QHtml.Resources;
using QHtml.Styles;
using QHtml.Templates;
using QHtml.Values;

namespace QHtml.Building;

/// <summary>The view whose template is being read.</summary>
internal struct ViewFrame
{
    public IViewSource View;
    public QHtmlOptions Options;
    public StyleSet Styles;

    /// <summary>Where the view's own slots are among the open scopes.</summary>
    public int FirstScope;

    /// <summary>BODY's TEXT, or what stands in for it.</summary>
    public uint? TextColor;

    /// <summary>The direction around a nested view, which it takes where it gives none.</summary>
    public Direction? Direction;

    /// <summary>Whether it is nested in a cell that forbids wrapping.</summary>
    public bool NoWrap;

    /// <summary>Whether its markup has CSS.</summary>
    public bool IsStyled;

    /// <summary>The outermost TXT whose markup is being read, and how many there are.</summary>
    public Node? FragmentTag;

    public int FragmentDepth;
}

/// <summary>What the open elements hand down besides their style. Whoever opens one restores this afterwards.</summary>
/// <param name="Backdrop">What lies behind.</param>
/// <param name="Element">The innermost element with an id, counting from 1; or 0.</param>
/// <param name="Link">The link that a whole box around is part of, counting from 1; or 0.</param>
internal record struct Ancestry(Backdrop Backdrop, int Element, int Link)
{
    /// <summary>Whether one of them has a line-clamp.</summary>
    public bool IsClamped { get; set; }
}

/// <summary>Reads nodes as they stand now: with holes filled, styles resolved and pictures loaded.</summary>
internal sealed class NodeReader : ISlotScopes
{
    public readonly Problems Problems = new();
    public readonly StyleResolver Styles;
    public ViewFrame Frame;
    public Ancestry Ancestry;

    private readonly Buffer<Scope> _scopes = new();

    public NodeReader() => Styles = new StyleResolver(this);

    public int ScopeCount => _scopes.Count;

    public SourceScope Sources => Frame.View.Sources(Frame.FragmentDepth > 0);

    public void Reset()
    {
        _scopes.Clear();
        Styles.Reset();
        Frame = default;
        Ancestry = default;
        Problems.Take();
    }

    public void PushScope(Slot[] slots, int offset, object? item) => _scopes.Add() = new Scope(slots, offset, item);

    public void PopScope() => _scopes.Truncate(_scopes.Count - 1);

    public ref Slot SlotOf(in Value value)
    {
        ref var scope = ref _scopes[Frame.FirstScope + value.SlotDepth];
        return ref scope.Slots[scope.Offset + value.SlotIndex];
    }

    /// <summary>The items of the view's open loops, outermost first.</summary>
    public object?[] LoopItems()
    {
        var count = _scopes.Count - Frame.FirstScope - 1;
        var items = count == 0 ? [] : new object?[count];
        for (var i = 0; i < count; i++)
        {
            items[i] = _scopes[Frame.FirstScope + 1 + i].Item;
        }

        return items;
    }

    /// <summary>Where to report a problem. Places in a TXT's markup mean nothing in the file, so the TXT stands for them.</summary>
    public Node Place(Node node) => Frame.FragmentTag ?? node;

    public uint? Color(Node node, Setting key) => node[key] switch
    {
        { Kind: ValueKind.Color } color => color.Argb,
        { Kind: ValueKind.SystemColor } name => Frame.Options.Theme.Argb(name.SystemColor),
        { Kind: ValueKind.Slot } slot when SlotOf(slot).HasValue => (uint)SlotOf(slot).Number,
        _ => null,
    };

    public double? Number(in Value value) => value.Kind switch
    {
        ValueKind.Number => value.Number,
        ValueKind.Slot or ValueKind.PercentSlot when SlotOf(value).HasValue && !double.IsNaN(SlotOf(value).Number) => SlotOf(value).Number,
        _ => null,
    };

    public int? Length(Node node, Setting key) => Number(node[key]) is { } number ? Lengths.FromValue(number) : null;

    public string? Text(Node node, Setting key) =>
        node[key] is { Kind: ValueKind.Slot } slot ? SlotOf(slot).Object as string : node[key].Text;

    /// <summary>The style of a run of text, a hole, a marker or an ALT.</summary>
    public RunStyle RunOf(Node node) => RunOf(Styles.TextOf(node));

    public RunStyle RunOf(TextStyle text)
    {
        var style = Frame.Styles.For(text);
        if (style.Font.MissingFamily is { } family)
        {
            ReportMissing(family, text);
        }

        return style;
    }

    /// <summary>The colour of text that names none, on the fills behind it.</summary>
    public uint InkOf(TextStyle text) => Frame.TextColor ?? Ancestry.Backdrop.Under(text.Highlight, Frame.Options.Theme).Ink;

    /// <summary>The picture that a node's Source and Resource name, if it names one that loads.</summary>
    public Picture? Picture(Node node)
    {
        var source = node[Setting.Source];
        var value = source.Kind == ValueKind.Slot ? SlotOf(source).Object : null;
        if (value is Picture given)
        {
            return given;
        }

        var file = Text(node, Setting.Source);
        var resource = node[Setting.Resource].Text;
        if (value is not GivenBytes && string.IsNullOrEmpty(file) && resource is null)
        {
            return null;
        }

        var loaded = (value as GivenBytes)?.Load() ?? Images.Picture.Load(Sources, string.IsNullOrEmpty(file) ? null : file, resource);
        Problems.Add(loaded.Problem, Place(node));
        return loaded.Value;
    }

    /// <summary>Finds a file that a callback or a host will read.</summary>
    public Loaded<Source> Find(string? file, string? resource) =>
        string.IsNullOrEmpty(file) && resource is null ? default : Resources.Sources.Find(Sources, file, resource);

    /// <summary>Makes a template the one being read, and opens its root.</summary>
    /// <param name="template">A view's, or that of a TXT's markup.</param>
    /// <param name="font">The default font.</param>
    /// <param name="inherited">The text around a TXT's markup.</param>
    public ComputedStyle EnterRoot(PreparedTemplate template, DefaultFont font, TextStyle? inherited)
    {
        if (template.Fonts is { } fonts)
        {
            font = font with { Declared = fonts.Load(Sources, (problem, rule) => Problems.Add(problem, Place(rule))) };
        }

        var theme = Frame.Options.Theme;
        var environment = new StyleEnvironment(theme.AllColors, theme.IsDark, font.Points, font.Weight, TextColor: null)
        {
            IsRightToLeft = template.Styles.FollowsLocale && Directions.IsRightToLeft(Frame.Options.EffectiveUICulture),
        };
        Frame.Styles = template.StylesFor(font);
        Frame.IsStyled = template.IsStyled;
        return Styles.EnterRoot(template.Styles.For(environment), inherited);
    }

    // A list of families in CSS is written to fall back, so only FACE and the options' family are reported.
    private void ReportMissing(string family, TextStyle text)
    {
        if (text.Families is null || text.FamiliesPlace is not null)
        {
            var message = $"The font '{family}' is not installed, so the default is used.";
            Problems.Add(Problems.FaceMissing, QHtmlSeverity.Warning, message, Frame.FragmentTag ?? text.FamiliesPlace);
        }
    }

    private readonly record struct Scope(Slot[] Slots, int Offset, object? Item);
}
