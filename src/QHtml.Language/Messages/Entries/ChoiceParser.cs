using System.Globalization;
using QHtml.Language.Diagnostics;
using QHtml.Language.Syntax;

namespace QHtml.Language.Messages;

/// <summary>Reads one of ICU's plural, selectordinal and select, from after the comma that follows its argument.</summary>
internal sealed class ChoiceParser(EntryCursor cursor, ArgumentName argument, SourceSpan brace)
{
    private static readonly string[] Kinds = ["plural", "selectordinal", "select"];

    private readonly List<Form> _forms = [];
    private readonly HashSet<string> _keys = new(StringComparer.OrdinalIgnoreCase);
    private ChoiceKind _kind;

    private string Name => Kinds[(int)_kind];

    /// <param name="readContent">Reads a form up to its closing brace. A plural tells it what a number sign stands for.</param>
    public ChoicePart Read(Func<CountPart?, IReadOnlyList<EntryPart>> readContent)
    {
        var head = ReadKind();
        var offset = _kind == ChoiceKind.Select ? 0 : ReadOffset();
        var count = _kind == ChoiceKind.Select ? null : new CountPart(argument, offset);
        for (cursor.SkipSpace(); cursor.Next is not ('}' or '\0'); cursor.SkipSpace())
        {
            ReadForm(() => readContent(count));
        }

        if (!cursor.Take('}'))
        {
            cursor.Fail(brace, $"This {Name} has no '}}' after its last form.");
        }
        else if (!_forms.Exists(form => form.IsOther))
        {
            cursor.Fail(head, $"This {Name} lacks the form 'other', which stands for all that has no form of its own.");
        }

        return new ChoicePart(argument, _kind, head, offset, _forms);
    }

    private SourceSpan ReadKind()
    {
        cursor.SkipSpace();
        var word = cursor.TakeWhile(Chars.IsLetter);
        var head = SourceSpan.Between(argument.Span.Start, word.End);
        var index = Array.FindIndex(Kinds, kind => Chars.Is(cursor.Source.Text, word, kind));
        _kind = (ChoiceKind)Math.Max(0, index);
        cursor.SkipSpace();
        if (index < 0)
        {
            var advice = new Speller().Nearest(cursor.Show(word), Kinds) is { } near
                ? $"Did you mean '{near}'?"
                : $"A format follows a colon, as in {{{cursor.Show(argument.Span)}:N0}}.";
            cursor.Fail(head, $"After an argument and a comma comes plural, selectordinal or select. {advice}");
        }
        else if (!cursor.Take(','))
        {
            cursor.Fail(word, $"A comma must follow '{Name}'.");
        }

        return head;
    }

    private int ReadOffset()
    {
        const string Word = "offset:";
        cursor.SkipSpace();
        if (cursor.IsAtEnd || !Chars.IsAt(cursor.Source.Text, cursor.At, Word))
        {
            return 0;
        }

        var start = cursor.At;
        cursor.At += Word.Length;
        cursor.SkipSpace();
        var digits = cursor.TakeWhile(Chars.IsDigit);
        if (!int.TryParse(cursor.Source.TextOf(digits), NumberStyles.None, CultureInfo.InvariantCulture, out var offset))
        {
            cursor.Fail(SourceSpan.Between(start, digits.End), "An offset is a whole number, as in offset:1.");
        }

        return offset;
    }

    private void ReadForm(Func<IReadOnlyList<EntryPart>> readContent)
    {
        var span = cursor.TakeWhile(c => c is not ('{' or '}') && !Chars.IsSpace(c));
        var key = cursor.Source.TextOf(span);
        var exact = ReadKey(key, span);
        if (!_keys.Add(exact is { } number ? "=" + number.ToString("G29", CultureInfo.InvariantCulture) : key))
        {
            cursor.Fail(span, $"The form '{cursor.Show(span)}' is given twice.");
        }

        cursor.SkipSpace();
        var open = new SourceSpan(cursor.At, 1);
        if (!cursor.Take('{'))
        {
            cursor.Fail(span, $"The wording of the form '{cursor.Show(span)}' must follow it in braces.");
        }

        _forms.Add(new Form(key, span, exact, readContent()));
        if (cursor.Take('}'))
        {
            return;
        }

        if (cursor.IsAtEnd)
        {
            cursor.Fail(open, $"The form '{cursor.Show(span)}' has no '}}' to end it.");
        }
        else
        {
            cursor.Fail(cursor.Token.Span, $"'{cursor.Show(cursor.Token.Span)}' ends no tag of this form.");
        }
    }

    // Gives the number of a key such as "=0".
    private decimal? ReadKey(string key, SourceSpan span)
    {
        if (_kind == ChoiceKind.Select)
        {
            if (key.Length == 0 || !key.All(c => c == '-' || CSharpNames.CanContinue(c)))
            {
                cursor.Fail(span, $"'{cursor.Show(span)}' is no key for a select. Write a word before each form's braces.");
            }

            return null;
        }

        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        if (key.Length > 1 && key[0] == '=' && decimal.TryParse(key.Remove(0, 1), Plain, CultureInfo.InvariantCulture, out var exact))
        {
            return exact;
        }

        if (!Array.Exists(PluralRules.AllForms, form => Chars.Is(key, form)))
        {
            cursor.Fail(span, $"'{cursor.Show(span)}' is no plural form. Write zero, one, two, few, many, other, or a number as in =0.");
        }

        return null;
    }
}
