using System.Runtime.CompilerServices;
using QHtml.CompilerServices;
using QHtml.Language.Templates;

namespace QHtml.Styles;

/// <summary>
/// Finds a look's style in the cache, and has it worked out where it is new. Each part is cached by itself, so that a width
/// from a hole makes no new text style, and so none for the descendants either.
/// </summary>
internal sealed class StyleFinder(ISlotScopes slots, Conditions conditions)
{
    private readonly Winners _winners = new(conditions);
    private readonly Evaluator _evaluator = new(slots, conditions);
    private Value[] _inputs = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ComputedStyle Find(StyleCache cache, Look look, TextStyle inherited, ComputedStyle parent)
    {
        var latest = cache.Latest[look.Index];
        var fits = latest?.Text == inherited && latest.Parent == ParentKey(look, parent) && latest.IsFlexItem == parent.IsFlexContainer;
        return fits ? (ComputedStyle)latest!.Result : Search(cache, look, inherited, parent);
    }

    // A cell takes its row's vertical-align, and a row its section's background and vertical-align.
    private static object? ParentKey(Look look, ComputedStyle parent) =>
        look.InheritsBox || parent.IsSection ? parent : look.Kind == NodeKind.Cell ? parent.Box : null;

    private ComputedStyle Search(StyleCache cache, Look look, TextStyle inherited, ComputedStyle parent)
    {
        var inputs = ReadInputs(look);
        var key = new StyleKey(look, StylePart.Whole, parent.IsFlexContainer, inherited, ParentKey(look, parent), inputs);
        var entry = cache.Find(key) ?? cache.Add(key, Compute(cache, look, inherited, parent, inputs), parent.IsFlexContainer);
        if (!look.Varies)
        {
            cache.Latest[look.Index] = entry;
        }

        return (ComputedStyle)entry.Result;
    }

    private ComputedStyle Compute(StyleCache cache, Look look, TextStyle inherited, ComputedStyle parent, ReadOnlySpan<Value> inputs)
    {
        _evaluator.Environment = cache.Environment;
        _winners.Collect(look, isRightToLeft: false);
        var declared = Displays.Declared(look.Kind, _winners, parent);
        var position = Displays.PositionOf(_winners, parent);

        var keepsDecorations = declared is not (Display.InlineBlock or Display.InlineFlex) && position != Positioning.Absolute;
        var text = FindText(cache, look, inherited, keepsDecorations, inputs[..look.TextInputs.Length]);
        _evaluator.MoveTo(text);
        if (text.Direction == Direction.RightToLeft)
        {
            _winners.Collect(look, isRightToLeft: true);
        }

        var box = FindBox(cache, look, text, parent, declared, inputs.Slice(look.TextInputs.Length, look.BoxInputs.Length));
        var paint = FindPaint(cache, look, text, parent, inputs[^look.PaintInputs.Length..]);
        var isBlockified = parent.IsFlexContainer || position == Positioning.Absolute;
        var display = Displays.Computed(look.Kind, declared, isBlockified, _winners);
        return new ComputedStyle(display, text, box, paint) { IsSection = look.Kind == NodeKind.Section };
    }

    private TextStyle FindText(StyleCache cache, Look look, TextStyle inherited, bool keepsDecorations, ReadOnlySpan<Value> inputs)
    {
        var key = new StyleKey(look, StylePart.Text, keepsDecorations, inherited, null, inputs);
        var entry = cache.Find(key)
            ?? cache.Add(key, new TextComputer(_evaluator, _winners, inherited, cache.InitialText).Compute(look, keepsDecorations));
        return (TextStyle)entry.Result;
    }

    private BoxStyle FindBox(StyleCache cache, Look look, TextStyle text, ComputedStyle parent, Display display, ReadOnlySpan<Value> inputs)
    {
        if (!BoxComputer.IsNeeded(look, _winners, parent))
        {
            return BoxStyle.Default;
        }

        var key = new StyleKey(look, StylePart.Box, parent.IsFlexContainer, text, ParentKey(look, parent), inputs);
        var entry = cache.Find(key) ?? cache.Add(key, new BoxComputer(_evaluator, _winners, parent).Compute(look, display));
        return (BoxStyle)entry.Result;
    }

    private PaintStyle FindPaint(StyleCache cache, Look look, TextStyle text, ComputedStyle parent, ReadOnlySpan<Value> inputs)
    {
        if (!PaintComputer.IsNeeded(look, _winners, parent))
        {
            return PaintStyle.Default;
        }

        var key = new StyleKey(look, StylePart.Paint, variant: false, text, ParentKey(look, parent), inputs);
        var entry = cache.Find(key) ?? cache.Add(key, new PaintComputer(_evaluator, _winners, parent).Compute(look));
        return (PaintStyle)entry.Result;
    }

    private ReadOnlySpan<Value> ReadInputs(Look look)
    {
        var count = look.TextInputs.Length + look.BoxInputs.Length + look.PaintInputs.Length;
        if (count > _inputs.Length)
        {
            _inputs = new Value[count * 2];
        }

        var end = Read(look.TextInputs, 0);
        end = Read(look.BoxInputs, end);
        return _inputs.AsSpan(0, Read(look.PaintInputs, end));
    }

    private int Read(Term[] inputs, int at)
    {
        foreach (var input in inputs)
        {
            _inputs[at++] = input.Kind switch
            {
                TermKind.HasClass => Value.Of(slots.SlotOf(input.Slot).Object as string ?? ""),
                TermKind.Slot => slots.SlotOf(input.Slot) is { HasValue: true } slot ? Value.Of(slot.Number) : default,
                _ => Value.Of(conditions.Holds(input) ? 1 : 0),
            };
        }

        return at;
    }
}
