using System.Globalization;
using QHtml.Language.Diagnostics;
using QHtml.Language.Expanding;
using QHtml.Language.Messages;
using QHtml.Language.Syntax;

namespace QHtml.Language.Binding;

/// <summary>Gives an entry's arguments the values that MESSAGE holds, and the IFs that it was written out as their tests.</summary>
internal sealed class MessageBinder(ArgumentReader arguments, Symbols symbols, Reporter reporter)
{
    // Of the MESSAGE in hand, since an entry holds no other.
    private readonly Dictionary<string, Hole?> _counts = new(ArgumentName.Comparer);
    private readonly Dictionary<ChoicePart, Hole?> _choosers = [];
    private Hole? _language;

    /// <summary>The names that the entry has in this use.</summary>
    public Frame Bind(Token tag, IReadOnlyList<Wording> wordings)
    {
        var frame = new Frame(symbols.Frame, isEntry: true) { IsTyped = true, ComponentTag = symbols.Frame.ComponentTag };
        var given = arguments.AttributesOf(tag);
        given.Remove("KEY");
        var entries = wordings.Select(wording => wording.Entry.Parsed).ToList();
        var counted = NamesOf(entries.SelectMany(entry => entry.Choices).Where(IsPlural).Select(plural => plural.Argument));
        var formatted = NamesOf(entries.SelectMany(entry => entry.Formatted));
        _counts.Clear();
        _choosers.Clear();
        foreach (var pair in given)
        {
            var name = pair.Key;
            var local = Read(pair.Value, counted.Contains(name), formatted.Contains(name));
            var isObserved = local is HoleLocal { Hole.IsObserved: true };
            frame.ByName[name] = new Symbol(name, pair.Value.Name, 0) { Local = local, IsBroken = local is null, IsObserved = isObserved };
            _counts[name] = local is not null && counted.Contains(name) ? Declare(new CountLocal(Hole.Of(local, name), 0), name) : null;
        }

        new ArgumentCheck(tag, given, wordings, reporter).Run(frame);
        var languages = string.Join(" ", wordings.Where(wording => !wording.IsNeutral).Select(wording => wording.Language));
        _language = languages.Length == 0 ? null : Declare(new LanguageLocal(languages, tag.Inner), "language");
        return frame;
    }

    /// <summary>Null where the argument has an error.</summary>
    public Condition? TestOf(Mark mark)
    {
        if (mark is LanguageMark language)
        {
            return Equal(_language, language.Language);
        }

        var form = (FormMark)mark;
        var choice = form.Choice;
        if (!_choosers.TryGetValue(choice, out var chooser))
        {
            // The first form's test is read outside the IF, so this serves all the others.
            _choosers[choice] = chooser = ChooserOf(choice, form.Language);
        }

        var key = form.Form.Key;
        return form.Form.Exact is { } exact
            ? Equal(CountOf(choice.Argument, 0), exact)
            : Equal(chooser, IsPlural(choice) ? key.ToLowerInvariant() : key.ToUpperInvariant());
    }

    /// <summary>What a number sign shows. Null where the argument has an error.</summary>
    public Hole? HoleOf(CountPart count) => CountOf(count.Argument, count.Offset) is { } hole
        ? hole with { Format = PluralNumber.DefaultFormat }
        : null;

    private static bool IsPlural(ChoicePart choice) => choice.Kind != ChoiceKind.Select;

    private static HashSet<string> NamesOf(IEnumerable<ArgumentName> names) => new(names.Select(name => name.Text), ArgumentName.Comparer);

    private static Comparison? Equal(Hole? hole, object literal) =>
        hole is null ? null : new Comparison(hole, Relation.Equal, new LiteralOperand(literal), hole.Span);

    private static decimal? NumberIn(string text)
    {
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        return decimal.TryParse(text, Plain, CultureInfo.InvariantCulture, out var number) ? number : null;
    }

    private Hole Declare(Local local, string name) => Hole.Of(arguments.Declare(local), name);

    private Hole? CountOf(ArgumentName argument, int offset)
    {
        _counts.TryGetValue(argument.Text, out var count);
        return count is null || offset == 0 ? count : Declare(new CountLocal(count, offset), argument.Text);
    }

    private Hole? ChooserOf(ChoicePart choice, string language)
    {
        var name = choice.Argument.Text;
        if (!IsPlural(choice))
        {
            return symbols.Find(name)?.Local is { } local ? Declare(new KeyLocal(Hole.Of(local, name)), name) : null;
        }

        return CountOf(choice.Argument, choice.Offset) is { } count
            ? Declare(new PluralLocal(count, language, choice.Format, choice.Kind == ChoiceKind.Ordinal), name)
            : null;
    }

    private Local? Read(AttributeSyntax attribute, bool isCounted, bool isFormatted)
    {
        switch (arguments.PartsOf(attribute))
        {
            case null:
                return null;
            case [{ Hole: { Format: null } hole }]:
                return arguments.Declare(new HoleLocal(hole));
            case [{ Text: { } text }] when (isCounted || isFormatted) && NumberIn(text) is { } number:
                return arguments.Declare(new LiteralLocal(number, attribute.Culprit));
            case not null when isCounted:
                reporter.Add(Rules.BadArgument, attribute.Culprit,
                    $"'{reporter.Show(attribute.Value)}' is text, and a plural counts by it. Write a number, or a hole with no format.");
                return null;
            case [{ Text: { } text }]:
                return arguments.Declare(new LiteralLocal(text, attribute.Culprit));
            case var parts:
                return arguments.Declare(new TextLocal(parts, attribute.Culprit));
        }
    }
}
