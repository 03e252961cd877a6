using QHtml.Generators.Input;
using QHtml.Generators.Naming;
using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;

namespace QHtml.Generators.Emit;

/// <summary>
/// A component's types and constants are looked up from its own namespace, while its values are written in its caller's class.
/// So whatever names one goes into a class of this file's, which stands in that namespace.
/// </summary>
internal sealed class ComponentScopes(SourceMap sources, IEnumerable<LinkSource> links)
{
    private readonly Dictionary<Segment, Scope> _scopes = [];

    public bool IsEmpty => _scopes.Count == 0;

    public bool IsInComponent(SourceSpan span) => sources.At(span.Start).File is not null;

    /// <summary>A method that takes only what the PARAM's type does, and gives it that type.</summary>
    public string Taker(Parameter parameter)
    {
        var type = TypeText.Of(parameter.Type, "string");
        return Add(parameter.NameSpan, "Take" + parameter.Name, name => $"{type} {name}({type} value) => value;", parameter.Type!.Span);
    }

    /// <summary>A property whose value is a constant of the PARAM's type.</summary>
    public string Member(Parameter parameter, LiteralLocal literal)
    {
        var type = TypeText.Of(parameter.Type, "string");
        var member = $"{type.TrimEnd('?')}.{Identifiers.Escape((string)literal.Value)}";
        return Add(parameter.NameSpan, "Member" + Literals.Of(literal.Span.Start), name => $"{type} {name} => {member};", literal.Span);
    }

    /// <summary>A method that gives the order of a value to a constant. The PARAM that has the name of its type comes second.</summary>
    public string Order(ConstantOperand constant)
    {
        var order = $"qh::ValueWriter.Order(__value, {ConstantNames.SpellPlainly(constant)})";
        var rest = $") => {order};";
        if (constant.Namesake?.Local?.Target is { } namesake)
        {
            var name = Identifiers.Escape(namesake.Name);
            rest = $", {TypeText.Of(namesake.Type, "string")} {name}) => (object?){name} is null ? double.NaN : {order};";
        }

        var method = "Order" + Literals.Of(constant.Span.Start);
        return Add(constant.Span, method, name => $"double {name}<__T>(__T __value{rest}", constant.Span);
    }

    public void Emit(CodeWriter code)
    {
        foreach (var scope in _scopes.Values)
        {
            code.OpenNamespace(scope.Namespace);
            if (scope.File is { HasClass: true, View: { } view } && scope.Namespace.Length > 0)
            {
                code.Line($"using static global::{Identifiers.EscapeNamespace(scope.Namespace)}.{Identifiers.EscapeType(view.ClassName)};");
            }

            code.Summary($"Names the types of <c>{Literals.Comment(scope.File.View!.ProjectPath)}</c>.");
            code.MarkGenerated();
            code.Line($"file static class {scope.ClassName}");
            code.Open();
            foreach (var (text, span) in scope.Members.Values)
            {
                code.Line("public static " + text, span);
            }

            code.Close();
            code.CloseNamespace(scope.Namespace);
        }
    }

    // Gives the member's full name.
    private string Add(SourceSpan inComponent, string name, Func<string, string> declare, SourceSpan blamed)
    {
        var component = sources.At(inComponent.Start);
        if (!_scopes.TryGetValue(component, out var scope))
        {
            var file = links.First(link => link.Name == component.File!.Name);
            _scopes[component] = scope = new Scope(file, Identifiers.Private($"{Literals.Of(_scopes.Count)}_{file.View!.ClassName}"));
        }

        name = Identifiers.Private(name);
        scope.Members[name] = (declare(name), blamed);
        var prefix = scope.Namespace.Length == 0 ? "" : Identifiers.EscapeNamespace(scope.Namespace) + ".";
        return $"global::{prefix}{scope.ClassName}.{name}";
    }

    private sealed record Scope(LinkSource File, string ClassName)
    {
        public string Namespace => File.View!.Namespace;

        public Dictionary<string, (string Text, SourceSpan Span)> Members { get; } = [];
    }
}
