using System.Runtime.CompilerServices;
using QHtml.Boxes;
using QHtml.CompilerServices;
using QHtml.Images;
using QHtml.Language.Templates;
using QHtml.Layout;
using QHtml.Primitives;
using QHtml.Resources;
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

    /// <summary>The outermost TXT whose markup is being read, and how many there are.</summary>
    public Node? FragmentTag;
    public int FragmentDepth;
}

/// <summary>Reads nodes' settings as they stand now: with holes filled, system colours resolved and pictures loaded.</summary>
internal sealed class NodeReader
{
    private const ulong FillBits =
        (1UL << (int)Setting.FillColor) | (1UL << (int)Setting.GradientColor) | (1UL << (int)Setting.Source) | (1UL << (int)Setting.Resource);

    public readonly Problems Problems = new();
    public ViewFrame Frame;
    public Backdrop Backdrop;

    private readonly Buffer<Scope> _scopes = new();

    public int ScopeCount => _scopes.Count;

    public SourceScope Sources => Frame.View.Sources(Frame.FragmentDepth > 0);

    public void Reset()
    {
        _scopes.Clear();
        Frame = default;
        Problems.Take();
    }

    public void PushScope(Slot[] slots, int offset, object? item)
    {
        ref var scope = ref _scopes.Add();
        (scope.Slots, scope.Offset, scope.Item) = (slots, offset, item);
    }

    public void PopScope() => _scopes[--_scopes.Count] = default;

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

    public uint? Color(Node node, Setting key) => Color(node[key]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint? Color(in Value value) => value.Kind switch { ValueKind.Absent => null, ValueKind.Color => value.Argb, _ => LookUpColor(value) };

    public double? Number(in Value value) => value.Kind switch
    {
        ValueKind.Number => value.Number,
        ValueKind.Slot when SlotOf(value).HasValue && !double.IsNaN(SlotOf(value).Number) => SlotOf(value).Number,
        _ => null,
    };

    public int? Length(Node node, Setting key) => Number(node[key]) is { } number ? Lengths.FromValue(number) : null;

    public Extent Width(Node node) => node[Setting.Width] is { Kind: ValueKind.Percent } percent
        ? new Extent(0, (float)Math.Min(percent.Number, 100))
        : new Extent(Length(node, Setting.Width) ?? 0, 0);

    public string? Text(Node node, Setting key) => node[key] is { Kind: ValueKind.Slot } slot ? SlotOf(slot).Object as string : node[key].Text;

    public RunStyle Style(Node node) => Frame.Styles.Plain(node.StyleIndex) ?? ResolveStyle(node.StyleIndex);

    /// <summary>The colours of a style's text, and of the fill behind it.</summary>
    public (uint Text, uint Fill) Colors(RunStyle style)
    {
        var fill = Color(style.FillColor) ?? 0;
        var text = Color(style.Color) ?? Frame.TextColor
            ?? (fill == 0 ? Backdrop : Backdrop.Under(fill, style.FillColor.Kind == ValueKind.SystemColor, Frame.Options.Theme)).Ink;
        return (text, fill);
    }

    /// <summary>Reads a node's fill, and makes it the backdrop. The caller restores the backdrop.</summary>
    public Fill EnterFill(Node node)
    {
        if (!node.MayHaveAny(FillBits))
        {
            return default;
        }

        var (start, end) = (node[Setting.FillColor], node[Setting.GradientColor]);
        var fill = NewFill(Color(start), Color(end), node[Setting.GradientVertical].Number != 0);
        fill.Tile = node.Kind == NodeKind.Image ? null : Picture(node);
        Enter(fill, start.Kind == ValueKind.SystemColor && end.Kind is ValueKind.SystemColor or ValueKind.Absent);
        return fill;
    }

    public void Enter(in Fill fill, bool isSystemColor)
    {
        if (fill.Kind != FillKind.None && Frame.Options.Theme.IsDark)
        {
            var color = fill.Kind == FillKind.Flat ? fill.Color : Primitives.Colors.Midway(fill.Color, fill.EndColor);
            Backdrop = Backdrop.Under(color, isSystemColor, Frame.Options.Theme);
        }
    }

    public static Fill NewFill(uint? color, uint? endColor, bool isVertical) => endColor is { } end
        ? new Fill { Kind = isVertical ? FillKind.Vertical : FillKind.Horizontal, Color = color ?? Primitives.Colors.Black, EndColor = end }
        : new Fill { Kind = color is null ? FillKind.None : FillKind.Flat, Color = color ?? 0 };

    /// <summary>The picture that a node's Source and Resource name, if it names one that loads.</summary>
    public Picture? Picture(Node node)
    {
        var source = node[Setting.Source];
        if (source.Kind == ValueKind.Slot && SlotOf(source).Object is Picture given)
        {
            return given;
        }

        var (file, resource) = (Text(node, Setting.Source), node[Setting.Resource].Text);
        if (string.IsNullOrEmpty(file) && resource is null)
        {
            return null;
        }

        var loaded = Images.Picture.Load(Sources, string.IsNullOrEmpty(file) ? null : file, resource);
        Problems.Add(loaded.Problem, Place(node));
        return loaded.Value;
    }

    /// <summary>Finds a file that a callback or a host will read.</summary>
    public Loaded<Source> Find(string? file, string? resource) =>
        string.IsNullOrEmpty(file) && resource is null ? default : Resources.Sources.Find(Sources, file, resource);

    private uint? LookUpColor(in Value value) => value.Kind switch
    {
        ValueKind.SystemColor => Frame.Options.Theme.Argb(value.SystemColor),
        ValueKind.Slot when SlotOf(value).HasValue => (uint)SlotOf(value).Number,
        _ => null,
    };

    private RunStyle ResolveStyle(int index)
    {
        var entry = Frame.Styles.Template.Styles[index];
        var style = Frame.Styles.Resolve(index, Text(entry, Setting.Face), Number(entry[Setting.Size]));
        if (style.Font.MissingFamily is { } family)
        {
            Problems.Add(Problems.FaceMissing, QHtmlSeverity.Warning, $"The font '{family}' is not installed, so the default is used.", Place(style.Node));
        }

        return style;
    }

    private struct Scope
    {
        public Slot[] Slots;
        public int Offset;
        public object? Item;
    }
}
