using System.Globalization;
using QHtml.CompilerServices;
using QHtml.Language.Binding;
using QHtml.Values;

namespace QHtml.Documents;

/// <summary>Works out the arguments of a run-time document's components and messages, and what its messages choose by.</summary>
internal sealed class DocumentLocals(DocumentReader reader)
{
    // What a preview counts where it has no data: nearly every language has a plural form for it.
    private const decimal PlaceholderCount = 2;

    // Arguments can double a text at each level, so its length is work.
    private const int CharactersInStep = 16;

    public object? ValueOf(Local local, ValueWriter writer)
    {
        reader.Spend(1);
        switch (local)
        {
            case LiteralLocal literal:
                return DeclaredTypes.FromLiteral(literal.Value, literal.Target?.Type?.Text);
            case TextLocal text:
                Join(text.Parts, writer);
                var joined = writer.TakeString();
                reader.Spend(joined.Length / CharactersInStep);
                return joined;
            case LanguageLocal language:
                return writer.Language(language.Languages);
            default:
                var derived = (HoleLocal)local;
                return reader.Read(derived.Hole) is { } value ? Derive(derived, value, writer) : null;
        }
    }

    /// <summary>Starts a string, and appends the parts.</summary>
    public void Join(IReadOnlyList<StringPart> parts, ValueWriter writer)
    {
        writer.BeginString();
        foreach (var (text, hole) in parts)
        {
            if (hole is null)
            {
                writer.Append(text ?? "");
            }
            else if (reader.Read(hole) is { } value)
            {
                writer.Append<object>(reader.Shown(hole, value), hole.Format);
            }
        }
    }

    private object? Derive(HoleLocal local, object value, ValueWriter writer) => local switch
    {
        CountLocal count => CountOf(count, value == DocumentReader.Placeholder ? PlaceholderCount : DeclaredTypes.Guess(value)),
        PluralLocal plural => writer.PluralForm((decimal)value, plural.Language, plural.Format, plural.IsOrdinal),
        KeyLocal => ValueWriter.SelectKey(value),
        _ when value == DocumentReader.Placeholder || local.Target is null => value,
        { Target.IsString: true } => TextOf(local.Hole, value, writer),
        _ => Typed(local, value),
    };

    private decimal? CountOf(CountLocal local, object value)
    {
        if (!BoxedNumber.TryRead(value, out var number))
        {
            reader.Mismatch(local.Hole, "a number, which a plural counts by");
            return null;
        }

        return value is double ? ValueWriter.Count(number, local.Offset)
            : value is float single ? ValueWriter.Count(single, local.Offset)
            : ValueWriter.Count(Convert.ToDecimal(value, CultureInfo.InvariantCulture), local.Offset);
    }

    private string? TextOf(Hole hole, object value, ValueWriter writer)
    {
        if (value is not ValueType)
        {
            reader.MismatchUnless(value is string, hole, "text");
            return value as string;
        }

        writer.BeginString();
        writer.Append<object>(value, null);
        return writer.TakeString();
    }

    private object? Typed(HoleLocal local, object value)
    {
        var type = local.Target!.Type!;
        var typed = DeclaredTypes.Convert(value, type.Text);
        var fits = DefaultValues.Parse(type, "").Value switch
        {
            bool => typed is bool,
            decimal or double => BoxedNumber.TryRead(typed!, out _),
            _ => true,
        };
        reader.MismatchUnless(fits, local.Hole, $"of the type {type.Text}");
        return fits ? typed : null;
    }
}
