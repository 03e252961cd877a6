using System.Globalization;
using QHtml.CompilerServices;
using QHtml.Language.Diagnostics;
using QHtml.Language.Syntax;
using QHtml.Language.Templates;

namespace QHtml.Language.Binding;

/// <summary>Gathers the tags that have callbacks, and names their members once all are known.</summary>
internal sealed class CallbackTable(MemberNames members, Reporter reporter)
{
    private readonly List<Mention> _mentions = [];
    private readonly Dictionary<string, int> _controlNames = [];
    private readonly Dictionary<(int Outer, string Type), int> _signatures = [];

    /// <param name="Node">Gets the Callback setting.</param>
    /// <param name="Kind">Which tag it is.</param>
    /// <param name="Name">The tag's NAME where that is an identifier.</param>
    /// <param name="Unnamed">The stem without a name.</param>
    /// <param name="Span">The tag.</param>
    /// <param name="Culprit">What a clash is blamed on.</param>
    /// <param name="Scope">The enclosing loop.</param>
    /// <param name="HasSize">Whether the tag or its CSS gives a width and a height.</param>
    public sealed record Mention(Node Node, CallbackKind Kind, string? Name, string Unnamed, SourceSpan Span, SourceSpan Culprit, Scope Scope, bool HasSize);

    public static string StemOf(int id) => id.ToString(CultureInfo.InvariantCulture).Replace("-", "Minus");

    public void Add(Mention mention)
    {
        _mentions.Add(mention);
        mention.Scope.KeepItems();
        if (mention is { Kind: CallbackKind.Control, Name: { } name })
        {
            var stem = CSharpNames.Capitalize(name);
            _controlNames[stem] = _controlNames.TryGetValue(stem, out var count) ? count + 1 : 1;
        }
    }

    public IReadOnlyList<Callback> Finish()
    {
        var callbacks = new List<Callback>();
        var places = new Dictionary<(CallbackKind, string Stem, bool IsId, int Signature), int>();
        var overloads = new Dictionary<(CallbackKind, string Stem), int>();
        var isNameFree = new Dictionary<(CallbackKind, string Stem, bool IsId), bool>();
        foreach (var mention in _mentions)
        {
            var (kind, name) = (mention.Kind, mention.Name is null ? null : CSharpNames.Capitalize(mention.Name));
            var stem = name is null || (kind == CallbackKind.Control && _controlNames[name] > 1) ? mention.Unnamed : name;
            var isId = name is null && kind == CallbackKind.Text;
            var place = (kind, stem, isId, SignatureOf(mention.Scope));
            if (!places.TryGetValue(place, out var index))
            {
                var isUnnamed = name is null && kind != CallbackKind.Control;
                var callback = new Callback(kind, stem, stem, mention.Span, mention.Scope.Items, mention.HasSize, isUnnamed);
                if (!isNameFree.TryGetValue((kind, stem, isId), out var isFree))
                {
                    isNameFree[(kind, stem, isId)] = isFree = TryClaim(callback, mention.Culprit);
                }

                if (!isFree)
                {
                    continue;
                }

                var number = overloads[(kind, stem)] = overloads.TryGetValue((kind, stem), out var count) ? count + 1 : 1;
                places[place] = index = callbacks.Count;
                callbacks.Add(number == 1 ? callback : callback with { Key = stem + "#" + number.ToString(CultureInfo.InvariantCulture) });
            }

            if (!mention.HasSize && callbacks[index].HasSize)
            {
                callbacks[index] = callbacks[index] with { HasSize = false };
            }

            mention.Node.Set(Setting.Callback, Value.Of(callbacks[index].Key));
        }

        return callbacks;
    }

    private bool TryClaim(Callback callback, SourceSpan culprit)
    {
        (string Tag, string[] Names) wanted = callback.Kind switch
        {
            CallbackKind.Text => ("TXT", [callback.GetTextMethod]),
            CallbackKind.Doc => ("DOC", [callback.DrawMethod, callback.MeasureMethod]),
            CallbackKind.Control => ("CONTROL", [callback.BoundsProperty, callback.MeasureMethod]),
            _ => ("A", [callback.ClickedMethod]),
        };
        foreach (var name in wanted.Names)
        {
            if ((name == callback.BoundsProperty ? members.PropertyObjection(name) : members.Objection(name)) is { } objection)
            {
                reporter.Add(Rules.NameClash, culprit,
                    $"This {wanted.Tag} would generate '{name}', but {objection}. Give it another NAME, such as '{MemberNames.Alternative(callback.Stem)}'.");
                return false;
            }
        }

        foreach (var name in wanted.Names)
        {
            members.Claim(name, "another tag", name == callback.BoundsProperty);
        }

        return true;
    }

    private int SignatureOf(Scope scope)
    {
        if (scope is { Signature: 0, Parent: { } parent })
        {
            var key = (SignatureOf(parent), OverloadSpelling(scope.Item!.Type));
            scope.Signature = _signatures.TryGetValue(key, out var known) ? known : _signatures[key] = _signatures.Count + 1;
        }

        return scope.Signature;
    }

    // Two spellings of one type would give two methods that C# takes for the same.
    private static string OverloadSpelling(TypeName? type) => TypeGrammar.Simplify(type?.Text ?? "object") switch
    {
        "Object" or "object?" or "dynamic" => "object",
        "String" or "string?" => "string",
        "Int32" => "int",
        "Int64" => "long",
        "Double" => "double",
        var other => other,
    };
}
