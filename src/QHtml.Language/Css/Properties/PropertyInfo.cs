using QHtml.Language.Templates;

namespace QHtml.Language.Css;

/// <summary>Reads a whole value, as one term for each longhand. A null among them is the initial value.</summary>
internal delegate Term?[]? Expansion(ValueReader reader);

/// <summary>One row of the property table.</summary>
/// <param name="name">In lower case.</param>
/// <param name="values">What it takes, in words for a message or the reference, with keywords in backticks.</param>
/// <param name="longhands">What it sets.</param>
/// <param name="read">Its grammar.</param>
internal sealed class PropertyInfo(string name, string values, Property[] longhands, Expansion read)
{
    public string Name { get; } = name;

    public string Values { get; } = values;

    public Property[] Longhands { get; } = longhands;

    /// <summary>The heading that the reference lists it under.</summary>
    public string Group { get; set; } = "";

    /// <summary>For the form of one or two sides, the name of the property for all four.</summary>
    public string? SideOf { get; init; }

    /// <summary>What <c>unset</c> compiles to, which is also what a var() without a fitting value does.</summary>
    public Term[] Unset => Array.ConvertAll(Longhands, longhand => longhand.IsInherited() ? Term.Inherit : Term.Initial);

    /// <summary>One term for each longhand, or null with the cause in <paramref name="failure"/>.</summary>
    public Term[]? Parse(IReadOnlyList<Component> value, ValueFailure failure)
    {
        if (value is [var only] && (only.Is("inherit") || only.Is("initial") || only.Is("unset")))
        {
            var term = only.Is("inherit") ? Term.Inherit : Term.Initial;
            return only.Is("unset") ? Unset : Array.ConvertAll(Longhands, _ => term);
        }

        var reader = new ValueReader(value, failure);
        reader.Fail(value.Count == 1 ? ["inherit", "initial", "unset"] : null);
        if (read(reader) is { } terms && reader.Finish())
        {
            return Array.ConvertAll(terms, term => term ?? Term.Initial);
        }

        if (reader.IsAtEnd)
        {
            failure.MoveTo(null);
        }

        return null;
    }
}
