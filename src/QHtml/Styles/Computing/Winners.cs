using QHtml.Language.Templates;

namespace QHtml.Styles;

/// <summary>For each property, the value of the strongest declaration that applies to the element in hand.</summary>
internal sealed class Winners(Conditions conditions)
{
    private const int Right = 1;
    private const int Left = 3;
    private const int Start = 4;
    private const int End = 5;

    private readonly Term?[] _values = new Term?[Properties.Count];
    private readonly List<Property> _declared = [];

    public bool HasText { get; private set; }

    public bool HasBox { get; private set; }

    public bool HasPaint { get; private set; }

    /// <summary>The properties that have a value, in no order.</summary>
    public List<Property> Declared => _declared;

    public Term? this[Property property] => _values[(int)property];

    public void Collect(Look look, bool isRightToLeft)
    {
        foreach (var property in _declared)
        {
            _values[(int)property] = null;
        }

        _declared.Clear();
        HasText = HasBox = HasPaint = false;
        PutAll(look.Declarations, isRightToLeft);
    }

    /// <summary>A keyword's number. Null where the property has no value, or has <c>inherit</c> or <c>initial</c>.</summary>
    public int? Keyword(Property property) => this[property] is { Kind: TermKind.Keyword } keyword ? (int)keyword.Number : null;

    private static Property Physical(Property property, bool isRightToLeft)
    {
        var side = ((int)property - Properties.FirstOfSides) % Properties.SidesInRun;
        if (!property.IsOfSide() || side is not (Start or End))
        {
            return property;
        }

        var isLeft = side == Start != isRightToLeft;
        return (Property)((int)property - side + (isLeft ? Left : Right));
    }

    private void PutAll(Term[] declarations, bool isRightToLeft)
    {
        foreach (var declaration in declarations)
        {
            if (declaration.Kind == TermKind.Declaration)
            {
                Put(Physical((Property)declaration.Number, isRightToLeft), conditions.Pick(declaration.Parts[0]));
            }
            else if (conditions.Holds(declaration.Parts[0]))
            {
                PutAll(declaration.Parts[1].Parts, isRightToLeft);
            }
        }
    }

    private void Put(Property property, Term value)
    {
        if (_values[(int)property] is null)
        {
            _declared.Add(property);
        }

        _values[(int)property] = value;
        HasText |= property.IsOfText();
        HasPaint |= property.IsOfPaint();
        HasBox |= !property.IsOfText() && !property.IsOfPaint() && property != Property.Display;
    }
}
