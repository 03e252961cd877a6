namespace QHtml.Language.Templates;

// The numbers that CSS keywords compile to. Compiled libraries hold them, so a new keyword goes at the end of its list.

/// <summary><c>Table</c> and <c>WebkitBox</c> are only declared: a computed style has one of the others in their place.</summary>
internal enum Display : byte { Inline, Block, InlineBlock, Flex, InlineFlex, FlowRoot, None, ListItem, Table, WebkitBox }

internal enum Positioning : byte { Static, Relative, Absolute }

internal enum Overflow : byte { Visible, Hidden, Clip }

internal enum BorderStyle : byte { None, Solid, Dashed, Dotted }

internal enum FlexDirection : byte { Row, RowReverse, Column, ColumnReverse }

internal enum FlexWrap : byte { NoWrap, Wrap, WrapReverse }

/// <summary>The values of justify-content and of the align properties. Normal is also align-self's <c>auto</c>.</summary>
internal enum FlexAlign : byte
{
    Normal, FlexStart, FlexEnd, Center, Stretch, Baseline, SpaceBetween, SpaceAround, SpaceEvenly, Start, End, Left, Right,
}

internal enum VerticalAlign : byte { Unset, Baseline, Sub, Super, Top, Middle, Bottom, TextTop, TextBottom, Length }

/// <summary><c>CenterUnlessInherited</c> is what a TH declares, and no computed style has it.</summary>
internal enum TextAlign : byte { Unset, Left, Center, Right, Justify, Start, End, CenterUnlessInherited }

internal enum TextTransform : byte { None, Uppercase, Lowercase, Capitalize }

internal enum WhiteSpace : byte { Collapse, Preserve, PreserveBreaks, BreakSpaces }

internal enum OverflowWrap : byte { BreakWord, Normal, Anywhere }

internal enum WordBreak : byte { Normal, BreakAll, KeepAll, BreakWord }

/// <summary>The first eight are <see cref="ListMarker"/>'s.</summary>
internal enum ListStyle : byte { Disc, Circle, Square, Decimal, LowerLetter, UpperLetter, LowerRoman, UpperRoman, None, DecimalLeadingZero }

[Flags]
internal enum DecorationLines : byte { None = 0, Underline = 1, Overline = 2, LineThrough = 4 }

internal enum DecorationStyle : byte { Solid, Double, Dotted, Dashed, Wavy }

internal enum ObjectFit : byte { Fill, Contain, Cover, None, ScaleDown }

/// <summary>What a background is clipped to or placed in.</summary>
internal enum BoxArea : byte { BorderBox, PaddingBox, ContentBox, Text }

internal enum BackgroundFit : byte { Sized, Cover, Contain }

internal enum RadialExtent : byte { FarthestCorner, FarthestSide, ClosestCorner, ClosestSide, Sized }

internal enum LengthKind : byte
{
    Pixels,

    /// <summary>A percentage, even 0%, to which calc() may have added pixels.</summary>
    Percent,
    Auto,
    None,
    MinContent,
    MaxContent,
    FitContent,

    /// <summary>Only flex-basis has it.</summary>
    Content,
}
