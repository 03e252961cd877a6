using QHtml.CompilerServices;
using QHtml.Language.Templates;

namespace QHtml.Styles;

/// <summary>A template's distinct looks, and their computed styles under the latest options. Any thread may use it.</summary>
internal sealed class TemplateStyles
{
    private const int MostEnvironments = 8;

    private readonly List<Look> _looks = [];
    private StyleCache[] _caches = [];

    public TemplateStyles(Template template)
    {
        Template = template;
        var known = new Dictionary<Node, Look>(new SameSettings());
        foreach (var style in template.Styles)
        {
            Assign(style, default, known);
        }

        Assign(template.Root, default, known);
        var pending = new Stack<Holder>();
        pending.Push(new Holder(template.Root, default));
        while (pending.TryPop(out var holder))
        {
            for (var i = 0; i < holder.Node.ChildCount; i++)
            {
                var child = holder.Node.ChildAt(i);
                if (OwnSettings.IsElement(child.Kind))
                {
                    Assign(child, holder.CellPadding, known);
                    ElementCount++;
                }

                if (child.ChildCount > 0)
                {
                    pending.Push(new Holder(child, child.Kind == NodeKind.Table ? child[Setting.Padding] : holder.CellPadding));
                }
            }
        }

        foreach (var term in template.Terms)
        {
            FlagCount = term.Kind is TermKind.SetFlag or TermKind.Flag ? Math.Max(FlagCount, (int)term.Number + 1) : FlagCount;
        }

        Looks = [.. _looks];
    }

    public Template Template { get; }

    public Look[] Looks { get; }

    public int FlagCount { get; }

    public int ElementCount { get; }

    /// <summary>Whether a DIR is LOCALE, or a hole that may say so.</summary>
    public bool FollowsLocale { get; private set; }

    public StyleCache For(in StyleEnvironment environment)
    {
        var known = Volatile.Read(ref _caches);
        foreach (var cache in known)
        {
            if (cache.Serves(environment))
            {
                return cache;
            }
        }

        // Two threads may each add one and lose the other's, which only costs working the styles out again.
        var grown = new StyleCache[Math.Min(known.Length + 1, MostEnvironments)];
        grown[0] = new StyleCache(this, environment);
        Array.Copy(known, 0, grown, 1, grown.Length - 1);
        Volatile.Write(ref _caches, grown);
        return grown[0];
    }

    private void Assign(Node node, Value cellPadding, Dictionary<Node, Look> known)
    {
        var own = OwnSettings.Extract(node, cellPadding);
        if (!known.TryGetValue(own, out var look))
        {
            var block = own.Has(Setting.Declarations) ? Template.Terms[(int)own[Setting.Declarations].Number] : null;
            look = new Look(_looks.Count, own, block);
            known[own] = look;
            _looks.Add(look);
            FollowsLocale |= own[Setting.Direction] is { Kind: ValueKind.Slot } or { Number: (int)Direction.Locale };
        }

        node.LookIndex = look.Index;
    }

    private sealed class Holder(Node node, Value cellPadding)
    {
        public readonly Node Node = node;
        public readonly Value CellPadding = cellPadding;
    }

    private sealed class SameSettings : IEqualityComparer<Node>
    {
        public bool Equals(Node? x, Node? y)
        {
            var isSame = x!.Kind == y!.Kind && x.SettingCount == y.SettingCount;
            for (var i = 0; isSame && i < x.SettingCount; i++)
            {
                var (key, value) = x.SettingAt(i);
                isSame = StyleKey.AreSame(y[key], value);
            }

            return isSame;
        }

        public int GetHashCode(Node node)
        {
            var hash = (int)node.Kind;
            for (var i = 0; i < node.SettingCount; i++)
            {
                var (key, value) = node.SettingAt(i);
                hash += StyleKey.Mix((int)key, StyleKey.HashOf(value));
            }

            return hash;
        }
    }
}
