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
        var parentKey = ParentKey(look, parent);
        var isFlexItem = parent.IsFlexContainer;
        return cache.Latest[look.Index] is { } latest && latest.Text == inherited && latest.Parent == parentKey && latest.IsFlexItem == isFlexItem
            ? (ComputedStyle)latest.Result
            : Search(cache, look, inherited, parent);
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
        var textKey = new StyleKey(look, StylePart.Text, keepsDecorations, inherited, null, inputs[..look.TextInputs.Length]);
        var text = (TextStyle)(cache.Find(textKey)
            ?? cache.Add(textKey, new TextComputer(_evaluator, _winners, inherited, cache.InitialText).Compute(look, keepsDecorations))).Result;

        _evaluator.MoveTo(text);
        if (text.Direction == Direction.RightToLeft)
        {
            _winners.Collect(look, isRightToLeft: true);
        }

        var box = BoxStyle.Default;
        if (BoxComputer.IsNeeded(look, _winners, parent))
        {
            var boxInputs = inputs.Slice(look.TextInputs.Length, look.BoxInputs.Length);
            var key = new StyleKey(look, StylePart.Box, parent.IsFlexContainer, text, ParentKey(look, parent), boxInputs);
            box = (BoxStyle)(cache.Find(key) ?? cache.Add(key, new BoxComputer(_evaluator, _winners, parent).Compute(look, declared))).Result;
        }

        var paint = PaintStyle.Default;
        if (PaintComputer.IsNeeded(look, _winners, parent))
        {
            var paintInputs = inputs[(look.TextInputs.Length + look.BoxInputs.Length)..];
            var key = new StyleKey(look, StylePart.Paint, false, text, ParentKey(look, parent), paintInputs);
            paint = (PaintStyle)(cache.Find(key) ?? cache.Add(key, new PaintComputer(_evaluator, _winners, parent).Compute(look))).Result;
        }

        var isBlockified = parent.IsFlexContainer || position == Positioning.Absolute;
        var display = Displays.Computed(look.Kind, declared, isBlockified, _winners);
        return new ComputedStyle(display, text, box, paint) { IsSection = look.Kind == NodeKind.Section };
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
