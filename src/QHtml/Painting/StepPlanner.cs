using System.Runtime.CompilerServices;
using QHtml.Fragments;
using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Painting;

/// <summary>Turns fragments into steps. Text waits, to share a blob with later text, until something would lie over it.</summary>
internal struct StepPlanner(FragmentList fragments, Buffer<Step> steps, TextBatches text)
{
    private const int MostFillsTracked = 4;

    private TrackedFills _fills;
    private int _fillCount;
    private int _context;

    public void Run()
    {
        for (var index = 1; index < fragments.Items.Count; index++)
        {
            ref readonly var fragment = ref fragments.Items[index];
            if (fragment.Kind == FragmentKind.Guide || fragment.IsUnseenText)
            {
                continue;
            }

            EnterContext(fragment.Group == 0 ? 0 : fragments.Groups[fragment.Group].Context);
            if (fragment.Kind == FragmentKind.Text)
            {
                AddText(fragment);
            }
            else
            {
                AddShape(index, fragment);
            }
        }

        AddWaitingText();
    }

    // A layer is composed once, so its text cannot wait beyond its end.
    private void EnterContext(int context)
    {
        if (context != _context)
        {
            AddWaitingText();
            _context = context;
        }
    }

    private readonly void AddText(in Fragment fragment)
    {
        ref readonly var run = ref fragments.Runs[fragment.Detail];
        var isLoneSpace = run.GlyphCount == 1 && fragments.Glyphs[run.GlyphStart].Id == run.SpaceGlyph;
        if (isLoneSpace)
        {
            return;
        }

        var group = fragment.Group == 0 ? 0 : WithoutIdleClips(fragment.Group, LikelyInkOf(fragment));
        if (text.Waiting.Overlaps(fragment.Rect, fragment.Color))
        {
            AddWaitingText();
        }

        text.Add(fragment, group);
    }

    private void AddShape(int index, in Fragment fragment)
    {
        var reach = Ink.Reach(fragment);
        if (text.Waiting.MayBeCoveredBy(reach))
        {
            AddWaitingText();
        }

        ref var step = ref steps.Add();
        step.Fragment = index;
        step.Group = fragment.Group == 0 ? 0 : WithoutIdleClips(fragment.Group, reach);
        step.Reach = fragments.Groups[step.Group].InView(reach);
        if (fragment is { Kind: FragmentKind.Fill, IsBackground: true, Content: null, Corners: 0, Blur: 0 } && step.Group == 0)
        {
            HideFillsBelow(fragment);
        }
    }

    private readonly void AddWaitingText()
    {
        for (var index = text.TakeWaiting(); index < text.Batches.Count; index++)
        {
            ref var batch = ref text.Batches[index];
            ref var step = ref steps.Add();
            step.Batch = index;
            step.Group = batch.Group;
            step.Reach = fragments.Groups[batch.Group].InView(batch.Reach);
        }
    }

    private readonly SKRect LikelyInkOf(in Fragment fragment)
    {
        foreach (ref readonly var glyph in fragments.GlyphsOf(fragments.Runs[fragment.Detail]))
        {
            var isMark = glyph.Advance == 0 || glyph.OffsetY != 0;
            if (isMark)
            {
                return Ink.Reach(fragment);
            }
        }

        var overhang = fragment.Rect.Height * WaitingText.OverhangShare;
        return SKRect.Inflate(fragment.Rect, overhang, overhang);
    }

    /// <summary>Most content is clear of a box's edges and corners, and needs no clip.</summary>
    private readonly int WithoutIdleClips(int group, SKRect ink)
    {
        while (group != 0 && fragments.Groups[group].Kind == GroupKind.Clip)
        {
            ref var shape = ref fragments.Items[fragments.Groups[group].Shape];
            if (shape.Content is not null || !fragments.Corners[shape.Corners].Hold(shape.Rect, ink))
            {
                break;
            }

            group = fragments.Groups[group].Parent;
        }

        return group;
    }

    /// <summary>
    /// Rows cover their table from the top down, as a table covers the body. Painting each pixel once saves up to half of a
    /// small view's time in fills.
    /// </summary>
    private void HideFillsBelow(in Fragment cover)
    {
        var kept = 0;
        for (var i = 0; i < _fillCount; i++)
        {
            ref var step = ref steps[_fills[i]];
            var below = step.Reach;
            var shownTop = below.Top + step.Hidden;
            var coversTop = cover.Rect.Top <= shownTop && cover.Rect.Bottom > shownTop;
            var coversWidth = cover.Rect.Left <= below.Left && cover.Rect.Right >= below.Right;
            if (coversTop && coversWidth && Colors.IsOpaque(cover.Color))
            {
                step.Hidden = cover.Rect.Bottom - below.Top;
                shownTop = cover.Rect.Bottom;
            }

            var mayBeCoveredFurther = shownTop >= cover.Rect.Top && shownTop < below.Bottom;
            if (mayBeCoveredFurther && kept < MostFillsTracked - 1)
            {
                _fills[kept++] = _fills[i];
            }
        }

        _fills[kept] = steps.Count - 1;
        _fillCount = kept + 1;
    }

    [InlineArray(MostFillsTracked)]
    private struct TrackedFills
    {
        private int _step;
    }
}
