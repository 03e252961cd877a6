using System.Runtime.CompilerServices;
using QHtml.CompilerServices;
using QHtml.Language.Templates;
using QHtml.Primitives;

namespace QHtml.Styles;

/// <summary>Gives each element its computed style, as a template is walked in the order that it is drawn. One serves one thread.</summary>
internal sealed class StyleResolver
{
    private const int CountsFromBothEnds = 2;

    // Each file is within its limits, but loops multiply it.
    private const long MostWork = 500_000_000;

    private readonly ChildCounter _counter;
    private readonly Conditions _conditions;
    private readonly StyleFinder _finder;
    private Frame[] _frames = new Frame[16];
    private int _depth, _deepest;
    private long _work;

    public StyleResolver(ISlotScopes slots)
    {
        _counter = new ChildCounter(slots);
        _conditions = new Conditions(slots);
        _finder = new StyleFinder(slots, _conditions);
        _frames[0].Style = ComputedStyle.Default;
    }

    /// <summary>The style of the innermost open element.</summary>
    public ComputedStyle Current => _frames[_depth].Style;

    /// <summary>Lets go of the styles of the last walk, which may have been cut short.</summary>
    public void Reset()
    {
        Array.Clear(_frames, 1, _deepest);
        _deepest = 0;
        _depth = 0;
    }

    /// <summary>Opens a template's root.</summary>
    /// <param name="cache">The template's styles.</param>
    /// <param name="inherited">The text around a TXT's markup. Null for a view, which starts from the options.</param>
    public ComputedStyle EnterRoot(StyleCache cache, TextStyle? inherited)
    {
        if (_depth == 0)
        {
            _counter.Reset();
            _work = 0;
        }

        var firstFlag = _frames[_depth].FirstFlag + (_frames[_depth].Cache?.Styles.FlagCount ?? 0);
        _conditions.Reserve(firstFlag + cache.Styles.FlagCount);
        Push(cache, firstFlag, countingFrame: 0);
        return Open(cache.Styles.Template.Root, inherited ?? cache.InitialText, ComputedStyle.Default);
    }

    /// <summary>Opens an element, whether or not it turns out to be displayed.</summary>
    public ComputedStyle Enter(Node node)
    {
        ref var parent = ref _frames[_depth];
        if (parent.CountingFrame != 0 && node.Has(Setting.IsCounted))
        {
            ref var counting = ref _frames[parent.CountingFrame];
            _conditions.ChildNumber = ++counting.ChildrenSoFar;
            _conditions.ChildCount = counting.ChildCount;
        }

        var around = parent.Style;
        Push(parent.Cache!, parent.FirstFlag, parent.CountingFrame);
        return Open(node, around.Text, around);
    }

    /// <summary>Closes the innermost element or root.</summary>
    public void Leave() => _depth--;

    /// <summary>The style of a run of text, a hole or a marker. In format 1 that is the node's entry of the style table.</summary>
    public TextStyle TextOf(Node node)
    {
        ref var frame = ref _frames[_depth];
        var styles = frame.Cache!.Styles;
        var look = styles.Looks[styles.Template.Styles[node.StyleIndex].LookIndex];
        return look.Attributes.SettingCount == 0 || styles.Template.IsStyled
            ? frame.Style.Text
            : _finder.Find(frame.Cache, look, frame.Style.Text, ComputedStyle.Default).Text;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Push(StyleCache cache, int firstFlag, int countingFrame)
    {
        if (_depth == _deepest && ++_deepest == _frames.Length)
        {
            Array.Resize(ref _frames, _frames.Length * 2);
        }

        ref var frame = ref _frames[++_depth];
        Reference.Update(ref frame.Cache, cache);
        frame.FirstFlag = firstFlag;
        frame.CountingFrame = countingFrame;
        frame.ChildrenSoFar = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ComputedStyle Open(Node node, TextStyle inherited, ComputedStyle parent)
    {
        ref var frame = ref _frames[_depth];
        var cache = frame.Cache!;
        var look = cache.Styles.Looks[node.LookIndex];
        if (cache.Styles.Template.IsStyled)
        {
            PrepareConditions(node, look, ref frame);
        }

        Reference.Update(ref frame.Style, _finder.Find(cache, look, inherited, parent));
        return frame.Style;
    }

    private void PrepareConditions(Node node, Look look, ref Frame frame)
    {
        _work += look.Work;
        if (_work > MostWork)
        {
            throw new LimitException("The view's loops repeat styles that vary for more than the limit of 500,000,000 steps.");
        }

        _conditions.MoveTo(frame.FirstFlag, frame.Cache!.Environment.IsDark);
        _conditions.SetFlags(look.FlagSetters);
        if (node[Setting.CountsChildren].Number is not 0 and var counts)
        {
            frame.CountingFrame = _depth;
            frame.ChildCount = counts == CountsFromBothEnds ? _counter.Count(node) : 0;
        }
    }

    private struct Frame
    {
        public ComputedStyle Style;
        public StyleCache? Cache;

        /// <summary>Where its template's flags start, after those of the templates around it.</summary>
        public int FirstFlag;

        /// <summary>The nearest frame from this one outwards that numbers its children, or 0.</summary>
        public int CountingFrame;

        public int ChildrenSoFar;
        public int ChildCount;
    }
}
