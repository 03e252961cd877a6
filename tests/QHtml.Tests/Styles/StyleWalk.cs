using System.Globalization;
using System.Text.Json;
using QHtml.CompilerServices;
using QHtml.Documents;
using QHtml.Language.Binding;
using QHtml.Language.Templates;
using QHtml.Styles;
using QHtml.Values;

namespace QHtml.Tests.Styles;

/// <summary>Walks a template as the layout does, with a default font of 12 pixels, and keeps each element's style.</summary>
internal sealed class StyleWalk : ISlotScopes
{
    private static readonly uint[] LightColors = ColorsOf(QHtmlTheme.Light);
    private static readonly uint[] DarkColors = ColorsOf(QHtmlTheme.Dark);

    private readonly List<(Slot[] Slots, int Offset)> _scopes = [];
    private readonly SlotStore _store = new(observer: null);
    private readonly DocumentValues _values;
    private readonly TemplateStyles _styles;
    private readonly StyleResolver _resolver;
    private readonly Slot[] _slots;

    public StyleWalk(string markup, BoundDocument document)
    {
        _values = new DocumentValues(document, _store);
        _styles = new TemplateStyles(document.Template);
        _resolver = new StyleResolver(this);
        _slots = new Slot[(int)document.Template.Root[Setting.SlotCount].Number];
        Fill();
    }

    public bool IsDark { get; set; }

    /// <summary>The root and the elements, in the order that they are drawn.</summary>
    public List<(Node Node, ComputedStyle Style)> Elements { get; } = [];

    public List<(string Text, TextStyle Style)> Runs { get; } = [];

    public ComputedStyle Root => Elements[0].Style;

    public ComputedStyle this[string id] => WithId(id).Single();

    public static StyleWalk Of(string markup, string json = "{}") =>
        new StyleWalk(markup, Markup.Bind(markup, new BindOptions { IsRuntime = true })).With(json);

    public IEnumerable<ComputedStyle> WithId(string id) =>
        Elements.Where(element => element.Node[Setting.ElementId].Text == id).Select(element => element.Style);

    public StyleWalk With(string json)
    {
        foreach (var member in JsonSerializer.Deserialize<JsonElement>(json).EnumerateObject())
        {
            _values.Set(member.Name, member.Value);
        }

        Fill();
        return Run();
    }

    public StyleWalk With(string name, object value)
    {
        _values.Set(name, value);
        Fill();
        return Run();
    }

    public StyleWalk Run()
    {
        Elements.Clear();
        Runs.Clear();
        PushScope(_slots, 0, null);
        var cache = _styles.For(new StyleEnvironment(IsDark ? DarkColors : LightColors, IsDark, 9, 400, null));
        Elements.Add((_styles.Template.Root, _resolver.EnterRoot(cache, null)));
        Walk(_styles.Template.Root);
        _resolver.Leave();
        PopScope();
        return this;
    }

    public ref Slot SlotOf(in Value value)
    {
        var (slots, offset) = _scopes[value.SlotDepth];
        return ref slots[offset + value.SlotIndex];
    }

    public void PushScope(Slot[] slots, int offset, object item) => _scopes.Add((slots, offset));

    public void PopScope() => _scopes.RemoveAt(_scopes.Count - 1);

    private static uint[] ColorsOf(QHtmlTheme theme) => [.. Enum.GetValues<QHtmlSystemColor>().Select(name => (uint)theme[name])];

    private void Fill()
    {
        var writer = new ValueWriter(_store);
        writer.Begin(_slots, CultureInfo.InvariantCulture);
        _values.Write(writer, QHtmlTheme.Light);
    }

    private void Walk(Node parent)
    {
        for (var i = 0; i < parent.ChildCount; i++)
        {
            var node = parent.ChildAt(i);
            if (OwnSettings.IsElement(node.Kind))
            {
                Elements.Add((node, _resolver.Enter(node)));
                Walk(node);
                _resolver.Leave();
            }
            else if (node.Kind == NodeKind.Text)
            {
                Runs.Add((node[Setting.Text].Text, _resolver.TextOf(node)));
            }
            else if (node.Kind == NodeKind.If)
            {
                WalkBranch(node);
            }
            else if (node.Kind == NodeKind.For)
            {
                WalkItems(node);
            }
        }
    }

    private void WalkBranch(Node choice)
    {
        for (var i = 0; i < choice.ChildCount; i++)
        {
            var branch = choice.ChildAt(i);
            if (!branch.Has(Setting.Value) || SlotOf(branch[Setting.Value]).Number != 0)
            {
                Walk(branch);
                return;
            }
        }
    }

    private void WalkItems(Node loop)
    {
        var items = (LoopItems)SlotOf(loop[Setting.Value]).Object;
        for (var i = 0; i < items.Count; i++)
        {
            PushScope(items.Slots, i * items.Stride, null);
            Walk(loop);
            PopScope();
        }
    }
}
