namespace QHtml.Language.Templates;

/// <summary>What a <see cref="Term"/> is. Compiled libraries hold these numbers, so they never change.</summary>
internal enum TermKind : byte
{
    /// <summary>A plain number, or an angle in degrees.</summary>
    Number = 0,
    Pixels = 1,
    Percent = 2,
    Em = 3,
    Rem = 4,

    /// <summary>A multiple of the options' font size.</summary>
    DefaultEm = 5,

    /// <summary>
    /// The number of a member of the enum that the property takes. In place of a length it is a <see cref="LengthKind"/>.
    /// </summary>
    Keyword = 6,
    Text = 7,

    /// <summary>0xAARRGGBB.</summary>
    Color = 8,
    SystemColor = 9,
    CurrentColor = 10,

    /// <summary>
    /// The number or the colour in a slot. This and the other kinds that read a slot hold it as a <see cref="Value"/> does.
    /// </summary>
    Slot = 11,
    Inherit = 12,
    Initial = 13,

    Sum = 14,

    /// <summary>A quantity, then a plain number.</summary>
    Product = 15,
    Quotient = 16,
    Least = 17,
    Greatest = 18,

    /// <summary>Red, green and blue up to 255, and alpha up to 1.</summary>
    Rgb = 19,

    /// <summary>Degrees, saturation and lightness up to 100, and alpha up to 1.</summary>
    Hsl = 20,

    /// <summary>Parts whose meaning <see cref="Property"/> gives.</summary>
    List = 21,

    /// <summary>A Text or a Slot, then the line and the column.</summary>
    Picture = 22,

    /// <summary>1 where it repeats. Its parts are the stops (a colour and a position each), the angle, and the corner's x and y.</summary>
    LinearGradient = 23,

    /// <summary>1 where it repeats. Its parts are the stops, 1 for a circle, the extent, the two radii, and the centre's x and y.</summary>
    RadialGradient = 24,

    /// <summary>A condition, the value where it holds, and the value where it does not.</summary>
    Choice = 25,

    True = 26,
    False = 27,
    Not = 28,
    And = 29,
    Or = 30,
    IsDark = 31,

    /// <summary>Whether the test in a slot is true.</summary>
    Test = 32,

    /// <summary>Whether the hole of a slot is neither null nor NaN.</summary>
    HasValue = 33,

    /// <summary>Whether the string in a slot has the term's text among its words.</summary>
    HasClass = 34,

    /// <summary>Whether the element is drawn as child An+B, with A and B as parts. 1 counts from the last.</summary>
    IsNthChild = 35,

    /// <summary>Whether a flag is set.</summary>
    Flag = 36,

    /// <summary>Sets a flag to a condition when the element is entered. Its descendants and later siblings read it.</summary>
    SetFlag = 37,

    /// <summary>A <see cref="Property"/>, whose part is its value.</summary>
    Declaration = 38,

    /// <summary>SetFlag terms in the order to run them, then Declaration and When terms from the weakest to the strongest.</summary>
    Block = 39,

    /// <summary>A condition, and a Block of declarations that apply where it holds. So elements share a rule's.</summary>
    When = 40,
}
