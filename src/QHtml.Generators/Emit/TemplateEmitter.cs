using System.Text;
using QHtml.CompilerServices;
using QHtml.Generators.Naming;
using QHtml.Language.Binding;
using QHtml.Language.Templates;

namespace QHtml.Generators.Emit;

/// <summary>Writes the calls that rebuild a template, one statement for each node, indented as the nodes nest.</summary>
internal sealed class TemplateEmitter
{
    // The compiler and the JIT both slow down on a method that grows without end.
    private const int StatementsInMethod = 500;

    private static readonly string[] _kinds = Enum.GetNames(typeof(NodeKind));
    private static readonly string[] _settings = Enum.GetNames(typeof(Setting));

    private readonly List<(int Depth, string Text)> _statements = [];
    private readonly StringBuilder _statement = new();
    private bool _findsFilesAtRunTime;
    private bool _parsesMarkup;
    private bool _isPastFormat1;

    public static void Emit(CodeWriter code, BoundDocument document, string folder)
    {
        var statements = new TemplateEmitter().Describe(document, folder);
        var parts = (statements.Count + StatementsInMethod - 1) / StatementsInMethod;
        for (var part = 0; part < parts; part++)
        {
            code.Gap();
            code.MarkGenerated();
            code.Line($"{(part == 0 ? "void qh::ICompiledView.BuildTemplate" : "private static void " + PartName(part))}(qh::TemplateBuilder template)");
            code.Open();
            for (var i = part * StatementsInMethod; i < Math.Min(statements.Count, (part + 1) * StatementsInMethod); i++)
            {
                code.Line(statements[i].Text, extraIndent: statements[i].Depth);
            }

            for (var later = 1; part == 0 && later < parts; later++)
            {
                code.Line(PartName(later) + "(template);");
            }

            code.Close();
        }

        static string PartName(int part) => Identifiers.Private(Literals.Of(part) + "_BuildTemplate");
    }

    private List<(int Depth, string Text)> Describe(BoundDocument document, string folder)
    {
        AddTerms(document.Template.Terms);
        foreach (var style in document.Template.Styles)
        {
            Add(0, "Style()", style);
        }

        var root = document.Template.Root;
        AddChildren(root, 0);

        // The root is the node in hand only at the start, and by now it is known what it needs.
        var format = document.Template.IsStyled || document.Sources.HasOthers || _isPastFormat1 || IsPastFormat1(root) ? 2 : 1;
        var start = $"Format({Literals.Of(format)})"
            + (_parsesMarkup ? ".AllowMarkup()" : "")
            + (_findsFilesAtRunTime || document.Files.Count > 0 ? $".Set(qh::Setting.Folder, {Literals.Of(folder)})" : "");
        _statements.Insert(0, (0, Statement(start, root)));
        return _statements;
    }

    private void AddTerms(IReadOnlyList<Term> terms)
    {
        var indexes = new Dictionary<Term, int>();
        foreach (var term in terms)
        {
            _findsFilesAtRunTime |= term.Kind == TermKind.Picture;
            var text = term.Text is null ? "null" : Literals.Of(term.Text);
            var parts = string.Concat(term.Parts.Select(part => ", " + Literals.Of(indexes[part])));
            var remark = term.Kind == TermKind.Declaration ? ((Property)term.Number).ToString() : term.Kind.ToString();
            var call = $"template.Term({Literals.Of((int)term.Kind)}, {Literals.Of(term.Number)}, {text}{parts});";
            _statements.Add((0, $"{call} // {Literals.Of(indexes.Count)}: {remark}"));
            indexes[term] = indexes.Count;
        }
    }

    private void AddChildren(Node parent, int depth)
    {
        for (var i = 0; i < parent.ChildCount; i++)
        {
            var node = parent.ChildAt(i);
            if (node.Kind == NodeKind.TextSource)
            {
                _findsFilesAtRunTime = true;
                _parsesMarkup |= (TextFormat)node[Setting.Format].Number is TextFormat.Auto or TextFormat.Html;
            }

            if (node is { Kind: NodeKind.Text, SettingCount: 2 } && node.Has(Setting.Style))
            {
                _statements.Add((depth, $"template.Text({Literals.Of((int)node[Setting.Style].Number)}, {Literals.Of(node[Setting.Text].Text!)});"));
            }
            else if (node.ChildCount == 0)
            {
                Add(depth, $"Add(qh::NodeKind.{_kinds[(int)node.Kind]})", node);
            }
            else
            {
                Add(depth, $"Open(qh::NodeKind.{_kinds[(int)node.Kind]})", node);
                AddChildren(node, depth + 1);
                _statements.Add((depth, "template.Close();"));
            }
        }
    }

    private void Add(int depth, string call, Node node) => _statements.Add((depth, Statement(call, node)));

    private string Statement(string call, Node node)
    {
        _findsFilesAtRunTime |= node[Setting.Source].Kind == ValueKind.Slot;
        _isPastFormat1 |= IsPastFormat1(node);
        _statement.Clear().Append("template.").Append(call);
        for (var i = 0; i < node.SettingCount; i++)
        {
            var (key, value) = node.SettingAt(i);
            if (value.Kind != ValueKind.Absent)
            {
                var (method, arguments) = Setter(value);
                _statement.Append('.').Append(method).Append("(qh::Setting.").Append(_settings[(int)key]).Append(arguments is null ? "" : ", ").Append(arguments).Append(')');
            }
        }

        return _statement.Append(';').ToString();
    }

    private static bool IsPastFormat1(Node node) =>
        node[Setting.Direction] is { Kind: ValueKind.Slot } or { Number: (int)Direction.Locale }
        || node[Setting.Weight].Kind == ValueKind.Slot
        || node[Setting.Width].Kind == ValueKind.PercentSlot;

    private static (string Method, string? Arguments) Setter(Value value) => value.Kind switch
    {
        ValueKind.Number => ("Set", Literals.Of(value.Number)),
        ValueKind.Text => ("Set", Literals.Of(value.Text!)),
        ValueKind.Percent => ("Percent", Literals.Of(value.Number)),
        ValueKind.Auto => ("Auto", null),
        ValueKind.Color => ("Color", Literals.Color(value.Argb)),
        ValueKind.SystemColor => ("SystemColor", $"global::QHtml.QHtmlSystemColor.{value.SystemColor}"),
        ValueKind.Slot => ("Slot", $"{Literals.Of(value.SlotDepth)}, {Literals.Of(value.SlotIndex)}"),
        ValueKind.PercentSlot => ("PercentSlot", $"{Literals.Of(value.SlotDepth)}, {Literals.Of(value.SlotIndex)}"),
        _ => throw new InvalidOperationException($"No setter takes a value of kind {value.Kind}."),
    };
}
