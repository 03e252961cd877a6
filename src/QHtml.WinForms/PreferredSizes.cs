using QHtml.Hosts;
using SkiaSharp;

namespace QHtml.WinForms;

/// <summary>Remembers a view's size in each room, because a layout panel asks the same few questions many times.</summary>
internal sealed class PreferredSizes(Presentation presentation)
{
    private const int MostAnswers = 8;

    private readonly List<Answer> _answers = [];
    private int _changes;

    /// <summary>In pixels.</summary>
    public Size For(Surroundings surroundings, float scale)
    {
        ForgetOutdated();
        var answer = _answers.Find(known => known.Asked == surroundings) ?? new Answer(surroundings, presentation.Measure(surroundings));
        _answers.Remove(answer);
        _answers.Add(answer);
        if (_answers.Count > MostAnswers)
        {
            _answers.RemoveAt(0);
        }

        return answer.InPixels(scale);
    }

    /// <summary>The surroundings that gave a size. At its own width, a view with percentages would wrap anew and outgrow it.</summary>
    public Surroundings Behind(Size size, Surroundings actual, float scale)
    {
        ForgetOutdated();
        return _answers.FindLast(known => known.InPixels(scale) == size) is { } answer ? actual with { Room = answer.Asked.Room } : actual;
    }

    private void ForgetOutdated()
    {
        var changes = presentation.Changes;
        if (changes != _changes)
        {
            _changes = changes;
            _answers.Clear();
        }
    }

    private sealed record Answer(Surroundings Asked, SKSizeI Size)
    {
        public Size InPixels(float scale) => System.Drawing.Size.Ceiling(new SizeF(Size.Width * scale, Size.Height * scale));
    }
}
