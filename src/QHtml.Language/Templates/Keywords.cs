namespace QHtml.Language.Templates;

// The numbers that keyword settings hold. Compiled libraries hold them too, so they never change.

internal enum Align { Left, Center, Right, Justify }

internal enum VAlign { Top, Middle, Bottom, Baseline }

internal enum Direction { Auto, LeftToRight, RightToLeft, Locale }

internal enum RuleShape { Rectangle, Round, Ellipse }

internal enum TextFormat { Auto, None, Simple, Html }

internal enum FontRole { Message, Caption, SmallCaption, Menu, Tooltip, StatusBar }

internal enum ListMarker { Disc, Circle, Square, Decimal, LowerLetter, UpperLetter, LowerRoman, UpperRoman }
