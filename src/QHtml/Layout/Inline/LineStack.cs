using QHtml.Boxes;
using QHtml.Primitives;

namespace QHtml.Layout;

/// <summary>Puts a box's lines one below another.</summary>
internal struct LineStack(Box box)
{
    public Outcome Outcome;

    private int _lastLine;

    public void Add(BoxTree tree, in Line line, bool hasBaseline)
    {
        ref var link = ref _lastLine == 0 ? ref box.Geometry.FirstLine : ref tree.Lines[_lastLine].Next;
        link = tree.Lines.Count;
        _lastLine = tree.Lines.Count;
        tree.Lines.Add() = line with { Top = Outcome.Height };
        if (hasBaseline)
        {
            Outcome.AddBaselines(Outcome.Height, line.Baseline, line.Baseline);
        }
        else if (Outcome.LineCount == 0)
        {
            Outcome.LeadingBaseline = line.Baseline;
        }

        Outcome.UsedWidth = Math.Max(Outcome.UsedWidth, line.Width);
        Outcome.Height = Math.Min(Outcome.Height + line.Height, Lengths.Most);
        Outcome.LineCount++;
    }
}
