namespace QHtml.Language.Templates;

/// <summary>A piece of compiled CSS: a value, a condition or a declaration. It never changes, so terms share their parts.</summary>
internal class Term
{
    public static readonly Term True = new(TermKind.True);
    public static readonly Term False = new(TermKind.False);
    public static readonly Term IsDark = new(TermKind.IsDark);
    public static readonly Term Inherit = new(TermKind.Inherit);
    public static readonly Term Initial = new(TermKind.Initial);
    public static readonly Term CurrentColor = new(TermKind.CurrentColor);

    private const int MostSize = int.MaxValue / 2;

    public Term(TermKind kind, double number = 0, string? text = null, Term[]? parts = null)
    {
        Kind = kind;
        Number = number;
        Text = text;
        Parts = parts ?? [];
        foreach (var part in Parts)
        {
            Depth = Math.Max(Depth, part.Depth + 1);
            Size = Math.Min(Size + part.Size, MostSize);
        }
    }

    public TermKind Kind { get; }

    public double Number { get; }

    public string? Text { get; }

    public Term[] Parts { get; }

    public int Depth { get; } = 1;

    /// <summary>How many terms it would be if none were shared, which bounds the work of evaluating it.</summary>
    public int Size { get; } = 1;

    public Value Slot => new(ValueKind.Slot, Number, null);

    /// <summary>Takes a kind's one instance where it has one, so that those can be compared by reference.</summary>
    public static Term Create(TermKind kind, double number, string? text, Term[] parts) => kind switch
    {
        TermKind.True => True,
        TermKind.False => False,
        TermKind.Inherit => Inherit,
        TermKind.Initial => Initial,
        _ => new Term(kind, number, text, parts),
    };

    public static Term Of(double number) => new(TermKind.Number, number);

    public static Term Of(string text) => new(TermKind.Text, 0, text);

    public static Term From(TermKind kind, params Term[] parts) => new(kind, 0, null, parts);

    public static Term Pixels(double pixels) => new(TermKind.Pixels, pixels);

    public static Term Percent(double percent) => new(TermKind.Percent, percent);

    public static Term Keyword(int number) => new(TermKind.Keyword, number);

    public static Term Keyword(LengthKind kind) => Keyword((int)kind);

    public static Term Color(uint argb) => new(TermKind.Color, argb);

    public static Term Color(QHtmlSystemColor color) => new(TermKind.SystemColor, (int)color);

    public static Term List(params Term[] parts) => From(TermKind.List, parts);

    public static Term Declaration(Property property, Term value) => new(TermKind.Declaration, (int)property, null, [value]);

    public static Term Not(Term condition) => condition.Kind switch
    {
        TermKind.True => False,
        TermKind.False => True,
        TermKind.Not => condition.Parts[0],
        _ => From(TermKind.Not, condition),
    };

    public static Term And(Term first, Term second) => Join(TermKind.And, first, second, neutral: True, decisive: False);

    public static Term Or(Term first, Term second) => Join(TermKind.Or, first, second, neutral: False, decisive: True);

    public static Term Choice(Term condition, Term then, Term otherwise)
    {
        if (condition == False)
        {
            return otherwise;
        }

        return condition == True || then == otherwise ? then : From(TermKind.Choice, condition, then, otherwise);
    }

    private static Term Join(TermKind kind, Term first, Term second, Term neutral, Term decisive)
    {
        if (first == decisive || second == neutral || first == second)
        {
            return first;
        }

        return second == decisive || first == neutral ? second : From(kind, first, second);
    }
}
