using QHtml.Language.Templates;

namespace QHtml.Language.Css;

/// <summary>Reads the values of the font properties.</summary>
internal static class FontValues
{
    public static readonly Keywords Styles = Keywords.InOrder("normal italic|oblique");
    public static readonly Keywords PlainWeights = new(("normal", Term.Of(400)), ("bold", Term.Of(700)));

    private const int TagLength = 4;

    private static readonly Keywords RelativeWeights = new(("bolder", Term.Keyword(1)), ("lighter", Term.Keyword(-1)));
    private static readonly Keywords Switches = new(("on", Term.Of(1)), ("off", Term.Of(0)));

    // The factors of CSS Fonts 4.
    private static readonly Keywords Sizes = new(
        ("xx-small", OfDefault(3 / 5d)), ("x-small", OfDefault(3 / 4d)), ("small", OfDefault(8 / 9d)), ("medium", OfDefault(1)),
        ("large", OfDefault(6 / 5d)), ("x-large", OfDefault(3 / 2d)), ("xx-large", OfDefault(2)), ("xxx-large", OfDefault(3)),
        ("smaller", new Term(TermKind.Em, 1 / 1.2)), ("larger", new Term(TermKind.Em, 1.2)));

    private static readonly Keywords GenericFamilies = new(
        ("ui-monospace", Term.Of("monospace")), ("ui-serif", Term.Of("serif")), ("ui-sans-serif", Term.Of("sans-serif")));

    private static readonly Keywords[] NumericVariants =
    [
        new(("lining-nums", Tag("lnum")), ("oldstyle-nums", Tag("onum"))),
        new(("proportional-nums", Tag("pnum")), ("tabular-nums", Tag("tnum"))),
        new(("diagonal-fractions", Tag("frac")), ("stacked-fractions", Tag("afrc"))),
        new(("ordinal", Tag("ordn"))),
        new(("slashed-zero", Tag("zero"))),
    ];

    public static Term? Size(ValueReader reader) => reader.Keyword(Sizes) ?? Quantities.LengthOrPercentFromZero(reader);

    public static Term? Weight(ValueReader reader) =>
        reader.Keyword(PlainWeights) ?? reader.Keyword(RelativeWeights) ?? WeightNumber(reader);

    public static Term? WeightNumber(ValueReader reader) => Quantities.Read(reader, Units.Number, least: 1, most: 1000);

    public static Term? LineHeight(ValueReader reader)
    {
        if (reader.Take("normal"))
        {
            return Term.Initial;
        }

        return Quantities.NumberFromZero(reader) is { } factor ? Term.List(factor) : Quantities.LengthOrPercentFromZero(reader);
    }

    public static Term? Families(ValueReader reader) =>
        reader.CommaList(Family) is { } list ? Term.Of(string.Join(",", list.Parts.Select(family => family.Text))) : null;

    public static Term? Family(ValueReader reader)
    {
        if (reader.Next is { Kind: ComponentKind.String } quoted)
        {
            // The runtime splits its list at commas.
            return reader.Advance(Term.Of(quoted.Text.Replace(',', ' ')));
        }

        var words = new List<string>();
        while (reader.Next is { Kind: ComponentKind.Identifier } word)
        {
            words.Add(reader.Advance(word.Text.Replace(',', ' ')));
        }

        var name = string.Join(" ", words);
        return words.Count == 0 ? reader.Fail() : GenericFamilies.Find(name) ?? Term.Of(name);
    }

    public static Term? NumericVariant(ValueReader reader)
    {
        if (reader.Take("normal"))
        {
            return Term.Initial;
        }

        var tags = reader.AnyOrder([.. NumericVariants.Select(words => (Grammar)(inner => inner.Keyword(words)))]);
        return tags is null ? null : Term.List([.. tags.OfType<Term>().SelectMany(tag => new[] { tag, Term.Of(1) })]);
    }

    public static Term? Features(ValueReader reader)
    {
        if (reader.Take("normal"))
        {
            return Term.Initial;
        }

        return reader.CommaList(Feature) is { } list ? Term.List([.. list.Parts.SelectMany(feature => feature.Parts)]) : null;
    }

    /// <summary>The style, weight, size, line height and families. The shorthand resets the features.</summary>
    public static Term?[]? Font(ValueReader reader)
    {
        // Each of the style, variant, weight and stretch may be spelt "normal".
        Grammar normal = inner => inner.Take("normal") ? Term.Initial : null;
        var leading = reader.AnyOrder(normal, normal, normal, normal, inner => inner.Keyword(Styles), Weight);
        if (Size(reader) is not { } size)
        {
            return null;
        }

        var lineHeight = reader.Take('/') ? LineHeight(reader) : Term.Initial;
        return lineHeight is not null && Families(reader) is { } families
            ? [leading?[4], leading?[5], size, lineHeight, families, null, null]
            : null;
    }

    private static Term? Feature(ValueReader reader)
    {
        if (reader.Next is not { Kind: ComponentKind.String, Text: { Length: TagLength } tag } || tag.Any(c => c is < ' ' or > '~'))
        {
            return reader.Fail(reason: "A feature is four letters in quotes, such as 'tnum'.");
        }

        reader.Advance(tag);
        return Term.List(Tag(tag), reader.Keyword(Switches) ?? Quantities.Integer(reader, least: 0) ?? Term.Of(1));
    }

    private static Term OfDefault(double factor) => new(TermKind.DefaultEm, factor);

    private static Term Tag(string letters) => Term.Of(letters.Aggregate(0u, (bits, letter) => (bits << 8) | letter));
}
