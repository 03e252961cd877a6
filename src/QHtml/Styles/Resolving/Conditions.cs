using System.Buffers;
using QHtml.Language.Templates;

namespace QHtml.Styles;

/// <summary>Says whether a condition holds for the element that is being entered.</summary>
internal sealed class Conditions(ISlotScopes slots)
{
    // A flags enum's names have commas between them.
    private static readonly SearchValues<char> ClassSeparators = SearchValues.Create(" \t\n\r\f,");

    private bool[] _flags = [];
    private int _firstFlag;
    private bool _isDark;

    /// <summary>The element's number among its siblings, from 1.</summary>
    public int ChildNumber { get; set; }

    public int ChildCount { get; set; }

    public void Reserve(int flagCount)
    {
        if (flagCount > _flags.Length)
        {
            Array.Resize(ref _flags, flagCount * 2);
        }
    }

    public void MoveTo(int firstFlag, bool isDark)
    {
        _firstFlag = firstFlag;
        _isDark = isDark;
    }

    public void SetFlags(Term[] setters)
    {
        foreach (var setter in setters)
        {
            _flags[_firstFlag + (int)setter.Number] = Holds(setter.Parts[0]);
        }
    }

    public bool Holds(Term condition) => condition.Kind switch
    {
        TermKind.True => true,
        TermKind.Not => !Holds(condition.Parts[0]),
        TermKind.And => !AnyIs(false, condition.Parts),
        TermKind.Or => AnyIs(true, condition.Parts),
        TermKind.IsDark => _isDark,
        TermKind.Flag => _flags[_firstFlag + (int)condition.Number],
        TermKind.Test => slots.SlotOf(condition.Slot).Number != 0,
        TermKind.HasValue => slots.SlotOf(condition.Slot) is { HasValue: true } slot && !double.IsNaN(slot.Number),
        TermKind.HasClass => HasClass(slots.SlotOf(condition.Slot).Object as string, condition.Text),
        TermKind.IsNthChild => IsNthChild(condition),
        _ => false,
    };

    /// <summary>The side of each choice that applies.</summary>
    public Term Pick(Term value)
    {
        while (value.Kind == TermKind.Choice)
        {
            value = value.Parts[Holds(value.Parts[0]) ? 1 : 2];
        }

        return value;
    }

    private static bool HasClass(ReadOnlySpan<char> classes, ReadOnlySpan<char> name)
    {
        while (classes.Length >= name.Length)
        {
            var end = classes.IndexOfAny(ClassSeparators);
            if ((end < 0 ? classes : classes[..end]).Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }

            if (end < 0)
            {
                break;
            }

            classes = classes[(end + 1)..];
        }

        return false;
    }

    private bool AnyIs(bool outcome, Term[] conditions)
    {
        foreach (var condition in conditions)
        {
            if (Holds(condition) == outcome)
            {
                return true;
            }
        }

        return false;
    }

    private bool IsNthChild(Term place)
    {
        var number = place.Number == 0 ? ChildNumber : ChildCount + 1 - ChildNumber;
        return ChildPlace.Includes((int)place.Parts[0].Number, (int)place.Parts[1].Number, number);
    }
}
