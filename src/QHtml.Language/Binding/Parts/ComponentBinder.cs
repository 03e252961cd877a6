using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;
using QHtml.Language.Tree;

namespace QHtml.Language.Binding;

/// <summary>Gives a component's PARAMs the values that its tag's attributes hold.</summary>
internal sealed class ComponentBinder(ElementTree tree, TagReader reader, ArgumentReader arguments, Symbols symbols, Reporter reporter)
{
    private readonly Dictionary<Segment, Declared> _declared = [];

    /// <summary>The names that the component's markup has in this use.</summary>
    public Frame Bind(Token tag, Segment component)
    {
        var declared = DeclaredIn(component);
        var frame = new Frame(symbols.Frame) { IsTyped = component.IsTyped, Nameless = declared.Names.Nameless, ComponentTag = tag.Inner };
        var given = arguments.AttributesOf(tag);
        var misspelt = ReportUnknown(tag, given, declared);
        var missing = new List<string>();
        foreach (var parameter in declared.Parameters)
        {
            var known = declared.Names.ByName[parameter.Name];
            Local? local = null;
            if (given.TryGetValue(parameter.Name, out var attribute))
            {
                local = known.IsBroken ? null : Read(attribute, parameter);
            }
            else if (parameter.Default is { } value)
            {
                local = new LiteralLocal(value, parameter.DefaultSpan) { Target = parameter };
            }
            else if (!known.IsBroken && !misspelt.Contains(parameter.Name))
            {
                missing.Add(parameter.Name);
            }

            frame.ByName[parameter.Name] = new Symbol(parameter.Name, known.Span, 0)
            {
                Local = local is null ? null : arguments.Declare(local),
                IsBroken = local is null,
                IsObserved = known.IsObserved || local is HoleLocal { Hole.IsObserved: true },
                HasNameOfItsType = known.HasNameOfItsType,
            };
        }

        if (missing.Count > 0)
        {
            var names = Reporter.Shorten(string.Join(", ", missing));
            var noun = missing.Count == 1 ? "attribute" : "attributes";
            reporter.Add(Rules.BadArgument, tag.Span, $"{reporter.Show(tag.Inner)} needs the {noun} {names}.");
        }

        return frame;
    }

    private Declared DeclaredIn(Segment component)
    {
        if (_declared.TryGetValue(component, out var declared))
        {
            return declared;
        }

        // No member is made of a component's PARAM, so any name will do.
        var binder = new ParameterBinder(reader, symbols, new MemberNames(new BindOptions { IsRuntime = true }), reporter);
        var caller = symbols.Frame;
        var names = symbols.Frame = new Frame { IsTyped = component.IsTyped };
        foreach (var element in tree.ComponentParameters[component])
        {
            reader.MoveTo(tree.TokenOf(element), element.Tag!);
            binder.Declare();
        }

        symbols.Frame = caller;
        return _declared[component] = new Declared(binder.Parameters, names);
    }

    // Gives the PARAMs that were probably meant, whose absence is the same mistake.
    private HashSet<string> ReportUnknown(Token tag, Dictionary<string, AttributeSyntax> given, Declared declared)
    {
        var misspelt = new HashSet<string>();
        var names = declared.Parameters.ConvertAll(parameter => parameter.Name);
        foreach (var pair in given.Where(pair => !declared.HasParameter(pair.Key) && declared.Names.Nameless == 0))
        {
            var meant = reporter.Speller.Nearest(pair.Key, names.Where(name => !given.ContainsKey(name)));
            misspelt.Add(meant ?? "");
            reporter.Suggest(Rules.BadArgument, pair.Value.Name, $"{reporter.Show(tag.Inner)} has no PARAM '{Reporter.Shorten(pair.Key)}'.",
                meant, AdviceOn(pair.Key, names));
        }

        return misspelt;
    }

    private static string AdviceOn(string attribute, List<string> names) =>
        Chars.Is(attribute, "class") || Chars.Is(attribute, "style") || Chars.Is(attribute, "id")
            ? "A component is no box of its own: put it in a DIV, or give it a PARAM."
        : Chars.Is(attribute, "slot") ? MissingTags.SlotAdvice
        : names.Count == 0 ? "It takes none."
        : $"It takes {Reporter.Shorten(string.Join(", ", names))}.";

    private Local? Read(AttributeSyntax attribute, Parameter parameter)
    {
        switch (arguments.PartsOf(attribute))
        {
            case null:
                return null;
            case [{ Hole: { Format: null } hole }]:
                return new HoleLocal(hole) { Target = parameter };
            case [{ Text: { } text }]:
                return ReadLiteral(text, attribute, parameter);
            case var parts when parameter.IsString:
                return new TextLocal(parts, attribute.Culprit);
            default:
                reporter.Add(Rules.BadArgument, attribute.Culprit,
                    $"'{reporter.Show(attribute.Value)}' is text, and {Describe(parameter)}. Write one hole, without a format.");
                return null;
        }
    }

    private LiteralLocal? ReadLiteral(string text, AttributeSyntax attribute, Parameter parameter)
    {
        var (value, expected) = DefaultValues.Parse(parameter.Type, text);
        if (expected is null || (value is bool && attribute.Form == ValueForm.None))
        {
            return new LiteralLocal(expected is null ? value! : true, attribute.Culprit) { Target = parameter };
        }

        var mayBeEnum = value is null && parameter.Type!.Text.TrimEnd('?').Split('.', ':').All(name => name is "" || IsTypeName(name));
        if (mayBeEnum && CSharpNames.IsIdentifier(text))
        {
            return new LiteralLocal(text, attribute.Culprit) { Target = parameter, IsMember = true };
        }

        var advice = value is not null ? $"Write {expected}, or a hole."
            : mayBeEnum ? "Write a hole, or a member's name."
            : "Write a hole.";
        reporter.Add(Rules.BadArgument, attribute.Culprit, $"'{Reporter.Shorten(text)}' does not fit: {Describe(parameter)}. {advice}");
        return null;
    }

    private static bool IsTypeName(string name) => CSharpNames.IsIdentifier(name) && name is not ("object" or "dynamic" or "char");

    private static string Describe(Parameter parameter) => $"the PARAM '{parameter.Name}' is {Reporter.Shorten(parameter.Type!.Text)}";

    private sealed class Declared(List<Parameter> parameters, Frame names)
    {
        private readonly HashSet<string> _anyCase = new(names.ByName.Keys, StringComparer.OrdinalIgnoreCase);

        public List<Parameter> Parameters => parameters;

        public Frame Names => names;

        public bool HasParameter(string name) => _anyCase.Contains(name);
    }
}
