using QHtml.Language.Syntax;

namespace QHtml.Language.Css;

/// <summary>The CSS that a browser has and QHTML leaves out, with what to use in its place.</summary>
internal static class LeftOut
{
    private const string Grid = "There is no grid layout. Use display: flex, or a TABLE.";
    private const string Floats = "There are no floats. Use display: flex, or position: absolute.";
    private const string Still = "A view is a still picture. Change a hole's value from C# to animate it.";
    private const string Filters = "There are no filters or blending. Use opacity, box-shadow or text-shadow, or draw in a DOC.";
    private const string Masks = "There are no masks. Use border-radius with overflow: hidden, or background-clip: text.";
    private const string Pages = "A view is one picture with no pages. Make a view for each page.";
    private const string Input = "A view takes no input. Set a class from C#, with class:name={Test}.";
    private const string Viewport = "A view has no viewport. Give BODY a size, and use percentages.";
    private const string Parts = "There are no pseudo-elements. Write a SPAN in the markup.";
    private const string Flat = "Transforms are flat. Use translate(), scale(), rotate(), skew() or matrix() in transform.";
    private const string Classes = "Give the elements a class, and select that.";

    // A name also stands for the longer ones that start with it and a dash.
    private static readonly (string Names, string Advice)[] Properties =
    [
        ("grid justify-items justify-self", Grid),
        ("place", "Use align-items, align-content and justify-content."),
        ("float clear shape", Floats),
        ("animation transition will-change offset", Still),
        ("filter backdrop-filter mix-blend-mode background-blend-mode isolation", Filters),
        ("mask clip", Masks),
        ("page break orphans widows", Pages),
        ("cursor pointer-events user-select resize touch-action caret accent-color appearance scroll scrollbar overscroll", Input),
        ("content quotes counter", Parts),
        ("perspective backface-visibility transform-style transform-box translate rotate scale zoom", Flat),
        ("outline", "Use border, or a box-shadow with a spread."),
        ("columns column-count column-width column-rule column-span", "Use display: flex with a box for each column."),
        ("border-spacing", "Use the TABLE's CELLSPACING."),
        ("table-layout caption-side empty-cells", "A TABLE keeps QHTML's own columns. Give its cells a width."),
        ("inline-size block-size min-inline-size min-block-size max-inline-size max-block-size", "Use width and height."),
        ("font-variant font-kerning font-variation-settings font-stretch font-optical-sizing",
            "Use font-feature-settings, or another face."),
        ("hyphens", "Write &shy; where a word may break."),
        ("unicode-bidi", "Use the DIR attribute."),
        ("all border-image background-attachment list-style-position list-style-image writing-mode text-orientation tab-size "
            + "text-rendering text-size-adjust font-smoothing osx-font-smoothing text-underline text-align-last text-emphasis "
            + "text-justify line-break box-decoration-break contain container", "Remove it."),
    ];

    // Each with the property that has it, or nothing for any.
    private static readonly (string Property, string Names, string Advice)[] Keywords =
    [
        ("display", "grid inline-grid", Grid),
        ("display", "inline-table table-row table-cell table-row-group table-caption contents", "Use TABLE, TR and TD, or display: flex."),
        ("position", "fixed sticky", "A view does not scroll. Use position: absolute."),
        ("overflow", "auto scroll", "A view does not scroll. Use hidden."),
        ("border", "double groove ridge inset outset", "Use solid, dashed or dotted."),
        ("background", "space round fixed local scroll", "Remove it."),
        ("", "revert revert-layer", "Use inherit, initial or unset."),
    ];

    private static readonly (string Names, string Advice)[] Units =
    [
        ("vw vh vmin vmax dvw dvh svw svh lvw lvh cqw cqh", Viewport),
        ("ch ex lh rlh cap ic", "Use em."),
        ("fr", Grid),
    ];

    private static readonly (string Names, string Advice)[] Functions =
    [
        ("min max clamp", "It cannot compare a percentage with a length here. Use min-width or max-width beside width."),
        ("conic-gradient repeating-conic-gradient image-set cross-fade", "Use a linear or radial gradient, or a picture."),
        ("hwb lab lch oklab oklch color", "Use rgb() or hsl()."),
        ("translate3d translateZ scale3d scaleZ rotate3d rotateX rotateY rotateZ matrix3d perspective", Flat),
        ("attr env", "Use a hole in the STYLE attribute."),
    ];

    private static readonly (string Names, string Advice)[] PseudoClasses =
    [
        ("hover active focus visited checked disabled enabled target", Input),
        ("before after first-line first-letter", Parts),
        ("is where has link any-link empty lang dir first-of-type last-of-type only-of-type nth-of-type nth-last-of-type", Classes),
    ];

    private static readonly (string Names, string Advice)[] AtRules =
    [
        ("keyframes starting-style", Still),
        ("page", Pages),
        ("import", "Use <link rel=stylesheet href=...> in the markup."),
        ("container", Viewport),
        ("supports layer scope", "Write its rules without it."),
        ("property namespace counter-style font-feature-values font-palette-values", "Remove it."),
    ];

    public static string PseudoElements => Parts;

    public static string OtherSelectors => Classes;

    public static string? Property(string name) => Find(Properties, WithoutVendor(name));

    public static string? PseudoClass(string name) => Find(PseudoClasses, name);

    public static string? AtRule(string name) => Find(AtRules, WithoutVendor(name));

    public static string? Value(string property, Component token) => token.Kind switch
    {
        ComponentKind.Function => Find(Functions, token.Text),
        ComponentKind.Number or ComponentKind.Hole => Find(Units, token.Text),
        _ => Keywords
            .Where(entry => entry.Property.Length == 0 || IsOrStartsWith(property, entry.Property))
            .FirstOrDefault(entry => entry.Names.Split(' ').Any(token.Is)).Advice,
    };

    /// <summary>The name without -webkit-, -moz- or the like.</summary>
    public static string WithoutVendor(string name) =>
        name.Length > 1 && name[0] == '-' && name.IndexOf('-', 1) is > 1 and var dash ? name.Remove(0, dash + 1) : name;

    private static string? Find((string Names, string Advice)[] entries, string name) =>
        Array.Find(entries, entry => entry.Names.Split(' ').Any(known => IsOrStartsWith(name, known))).Advice;

    private static bool IsOrStartsWith(string name, string known) =>
        Chars.IsAt(name, 0, known) && (name.Length == known.Length || name[known.Length] == '-');
}
