namespace QHtml.Language.Css;

/// <summary>How much CSS is accepted. Past a limit comes an error that names it.</summary>
internal static class CssLimits
{
    /// <summary>In one sheet or one STYLE attribute.</summary>
    public const int Tokens = 500_000;

    /// <summary>Brackets, functions and blocks within each other.</summary>
    public const int Nesting = 32;

    /// <summary>Tags, classes, ids and pseudo-classes in one selector, with those inside :not().</summary>
    public const int SelectorParts = 32;

    /// <summary>In one value, with its variables written out.</summary>
    public const int ValueTokens = 2000;

    /// <summary>Variables that are defined by each other in a row.</summary>
    public const int VariableChain = 32;

    /// <summary>Variables' values that depend on each other's conditions, within each other.</summary>
    public const int ValueNesting = 128;

    /// <summary>The forms that one declaration takes where its variables vary in more than a colour or a number.</summary>
    public const int Variants = 256;

    /// <summary>Layers, shadows, transforms, stops, families or features in one list.</summary>
    public const int ListItems = 64;

    /// <summary>Tests of a selector's part against an element, declarations applied, and tokens substituted, in one file.</summary>
    public const int Steps = 3_000_000;

    /// <summary>What a flag or a condition counts as, since it stays in the template and runs at each layout.</summary>
    public const int StepsForVaryingTerm = 10;

    /// <summary>Inline tags within each other, in markup that has CSS.</summary>
    public const int SpanNesting = 256;

    /// <summary>How often, in all, inline tags may start again after an overlap, or in the next cell or block.</summary>
    public const int Continuations = 100_000;
}

/// <summary>Ends the work on a sheet, a value or a document's cascade.</summary>
internal sealed class CssLimitException(string message) : Exception(message);
