using System.Text;
using QHtml.Primitives;

namespace QHtml.Boxes;

/// <summary>The stretches of a tree's characters that take room but are not shown, and so are not read out either.</summary>
internal sealed class HiddenText
{
    private readonly Buffer<(int Start, int End)> _stretches = new();

    /// <summary>How many characters are hidden.</summary>
    public int Length { get; private set; }

    /// <summary>Takes stretches in their order.</summary>
    public void Add(int start, int length)
    {
        _stretches.Add() = (start, start + length);
        Length += length;
    }

    /// <summary>Forgets the stretches from a place on.</summary>
    public void Truncate(int place)
    {
        while (_stretches.Count > 0 && _stretches[_stretches.Count - 1] is var last && last.Start >= place)
        {
            Length -= last.End - last.Start;
            _stretches.Count--;
        }
    }

    /// <summary>The characters from a place on, without the hidden ones.</summary>
    public string Omit(ReadOnlySpan<char> chars, int start = 0)
    {
        var first = _stretches.Count;
        while (first > 0 && _stretches[first - 1].Start >= start)
        {
            first--;
        }

        if (first == _stretches.Count)
        {
            return new string(chars[start..]);
        }

        var shown = new StringBuilder();
        foreach (var hidden in _stretches.Slice(first))
        {
            shown.Append(chars[start..hidden.Start]);
            start = hidden.End;
        }

        return shown.Append(chars[start..]).ToString();
    }
}
