using QHtml.CompilerServices;
using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Values;

namespace QHtml.Styles;

/// <summary>Counts the children that an element will draw, before they are walked, for <c>:last-child</c>.</summary>
internal sealed class ChildCounter(ISlotScopes slots)
{
    private const int MostSteps = 30_000_000;

    private int _steps;

    public void Reset() => _steps = 0;

    public int Count(Node parent)
    {
        StackGuard.Require();
        _steps += 1 + parent.ChildCount;
        if (_steps > MostSteps)
        {
            throw new LimitException("The view's loops and nested views repeat more than the limit of 30,000,000 tags.");
        }

        var count = 0;
        for (var i = 0; i < parent.ChildCount; i++)
        {
            var child = parent.ChildAt(i);
            count += child.Kind switch
            {
                NodeKind.If => CountBranch(child),
                NodeKind.For => CountItems(child),
                _ when child.Has(Setting.IsCounted) => 1,
                _ => child.ChildCount == 0 ? 0 : Count(child),
            };
        }

        return count;
    }

    private int CountBranch(Node choice)
    {
        for (var i = 0; i < choice.ChildCount; i++)
        {
            var branch = choice.ChildAt(i);
            if (branch[Setting.Value] is not { Kind: ValueKind.Slot } test || slots.SlotOf(test).Number != 0)
            {
                return Count(branch);
            }
        }

        return 0;
    }

    private int CountItems(Node loop)
    {
        var count = 0;
        var items = slots.SlotOf(loop[Setting.Value]).Object as LoopItems;
        for (var i = 0; i < items?.Count; i++)
        {
            slots.PushScope(items.Slots, i * items.Stride, null);
            count += Count(loop);
            slots.PopScope();
        }

        return count;
    }
}
