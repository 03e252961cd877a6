using QHtml.CompilerServices;
using QHtml.Language.Templates;

namespace QHtml.Language.Cascade;

/// <summary>What text inherits. A tag that changes nothing shares its parent's.</summary>
internal sealed record TextStyle
{
    public static readonly TextStyle Plain = new();

    public Value Color { get; init; }

    public Value Fill { get; init; }

    public Value Face { get; init; }

    /// <summary>Where the tag that gave the face starts, or -1 where the face is the initial style's.</summary>
    public int FaceOffset { get; init; } = -1;

    public Value CharSet { get; init; }

    public Value Weight { get; init; }

    /// <summary>Inside B, which overrides any WEIGHT.</summary>
    public bool IsBold { get; init; }

    public bool IsItalic { get; init; }

    public bool IsUnderlined { get; init; }

    public bool IsStruck { get; init; }

    public bool NeverWraps { get; init; }

    public TextSize Size { get; init; } = TextSize.Plain;

    /// <summary>The LinkStart node of the link in force.</summary>
    public Node? Link { get; init; }

    public static TextStyle From(Node initial) => new()
    {
        Color = initial[Setting.Color],
        Fill = initial[Setting.FillColor],
        Face = initial[Setting.Face],
        CharSet = initial[Setting.CharSet],
        Weight = initial[Setting.Weight],
        IsItalic = initial.Has(Setting.Italic),
        IsUnderlined = initial.Has(Setting.Underline),
        IsStruck = initial.Has(Setting.Strike),
        NeverWraps = initial.Has(Setting.NoWrap),
        Size = TextSize.From(initial),
    };

    /// <summary>The entry for the style table, less the face's place.</summary>
    public Node ToNode() => new Node(NodeKind.Style)
        .SetIfPresent(Setting.Color, Color)
        .SetIfPresent(Setting.FillColor, Fill)
        .SetIfPresent(Setting.CharSet, CharSet)
        .SetIfPresent(Setting.Size, Size.Points)
        .SetIfPresent(Setting.SizeDelta, Size.Delta)
        .SetIfPresent(Setting.Weight, IsBold ? TagStyles.BoldWeight : Weight)
        .SetIfPresent(Setting.Italic, Flag(IsItalic))
        .SetIfPresent(Setting.Underline, Flag(IsUnderlined))
        .SetIfPresent(Setting.Strike, Flag(IsStruck))
        .SetIfPresent(Setting.NoWrap, Flag(NeverWraps))
        .SetIfPresent(Setting.SizeScale, Unless(Size.Scale, 1))
        .SetIfPresent(Setting.BaselineShift, Unless(Size.BaselineShift, 0))
        .SetIfPresent(Setting.Face, Face);

    private static Value Flag(bool isOn) => isOn ? Value.Of(1) : default;

    private static Value Unless(double number, double usual) => number == usual ? default : Value.Of(Math.Round(number, 4));
}
