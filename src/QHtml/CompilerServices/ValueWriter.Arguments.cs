using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;
using QHtml.Language;
using QHtml.Language.Messages;
using QHtml.Primitives;
using QHtml.Values;

namespace QHtml.CompilerServices;

// The arguments of components and messages.
public sealed partial class ValueWriter
{
    /// <summary>A number that a plural counts by, less the plural's offset. Null where it is NaN or infinite.</summary>
    public static decimal? Count<T>(T value, int offset)
        where T : struct, INumberBase<T> =>
        T.IsFinite(value) ? Math.Max(decimal.CreateSaturating(value), decimal.MinValue + offset) - offset : null;

    /// <summary>Makes any other type a build error.</summary>
    [Obsolete("A plural counts by a number, such as an int, a double or a decimal.", error: true)]
    public static decimal? Count(object value, int offset) => null;

    /// <summary>What the keys of a select are compared with.</summary>
    public static string SelectKey<T>(T value) => string.Create(CultureInfo.InvariantCulture, $"{value}").ToUpperInvariant();

    /// <summary>Below zero, zero or above as a value is to a constant. NaN where they differ and have no order.</summary>
    public static double Order<TValue, TConstant>(TValue value, TConstant constant)
    {
        if (typeof(TValue).IsEnum && constant is TValue member)
        {
            return Comparer<TValue>.Default.Compare(value, member);
        }

        return value is null || constant is null ? double.NaN : LooseOrder.Of(value, constant) ?? (value.Equals(constant) ? 0 : double.NaN);
    }

    /// <summary>The value for a component's PARAM that is a string.</summary>
    [SuppressMessage("Performance", "CA1822", Justification = "Generated code calls it as it does its overloads.")]
    public string Argument(string value) => value;

    /// <summary>The text of a number, a date or the like, for a component's PARAM that is a string.</summary>
    public string Argument<T>(T value)
        where T : struct => new(_formatter.Any(value, null));

    /// <summary>Makes any other type a build error.</summary>
    [Obsolete("This PARAM is a string. It takes a string, or the text of a number, a date or another value type.", error: true)]
    public string Argument(object value) => "";

    /// <summary>Ends an argument that mixes text and holes, which <see cref="BeginString"/> has started.</summary>
    public string TakeString() => _string!.Length <= Limits.MarkupLength
        ? _string.ToString()
        : throw new LimitException("A value's text is longer than the limit of 4 MiB.");

    /// <summary>The language that is nearest to the UI culture among its parents, or the empty string where none is.</summary>
    /// <param name="languages">Their names, with spaces between.</param>
    public string Language(string languages) => LanguageChoice.Among(languages, _store.UICulture);

    /// <summary>Which of a language's plural forms a number takes when it is shown in a format.</summary>
    public string PluralForm(decimal count, string language, string format, bool isOrdinal) =>
        PluralNumber.Of(count, format, _formatter.Culture) is { } shown
            ? PluralRules.For(language, isOrdinal).FormOf(shown)
            : PluralRules.Other;
}
