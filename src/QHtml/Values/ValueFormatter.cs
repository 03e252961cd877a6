using System.Globalization;
using System.Runtime.CompilerServices;
using QHtml.Language;
using QHtml.Primitives;

namespace QHtml.Values;

/// <summary>Formats values into a buffer that is reused.</summary>
internal sealed class ValueFormatter
{
    private char[] _buffer = new char[32];

    public CultureInfo Culture { get; set; } = CultureInfo.InvariantCulture;

    /// <summary>Why the last format was refused, in which case the value was written without it.</summary>
    public FormatFailure? Failure { get; private set; }

    public ReadOnlySpan<char> Formattable<T>(T value, string? format)
        where T : ISpanFormattable
    {
        if (typeof(T).IsEnum)
        {
            // An enum inherits TryFormat from a class, so calling it here would box.
            return Any(value, format);
        }

        Failure = null;
        if (typeof(T) == typeof(double) || typeof(T) == typeof(float))
        {
            var number = typeof(T) == typeof(double) ? Unsafe.As<T, double>(ref value) : Unsafe.As<T, float>(ref value);
            if (FixedPoint.Write(number, format, Culture.NumberFormat, _buffer) is { IsEmpty: false } text)
            {
                return text;
            }
        }

        try
        {
            int length;
            while (!value.TryFormat(_buffer, out length, format, Culture))
            {
                Grow();
            }

            return _buffer.AsSpan(0, length);
        }
        catch (FormatException error) when (format is not null)
        {
            return WithoutFormat(value, format, error);
        }
    }

    public ReadOnlySpan<char> Any<T>(T value, string? format)
    {
        Failure = null;
        try
        {
            while (true)
            {
                var handler = new MemoryExtensions.TryWriteInterpolatedStringHandler(0, 1, _buffer, Culture, out _);
                handler.AppendFormatted(value, format);
                if (_buffer.AsSpan().TryWrite(Culture, ref handler, out var length))
                {
                    return _buffer.AsSpan(0, length);
                }

                Grow();
            }
        }
        catch (FormatException error) when (format is not null)
        {
            return WithoutFormat(value, format, error);
        }
    }

    private ReadOnlySpan<char> WithoutFormat<T>(T value, string format, FormatException error)
    {
        var text = Any(value, null);
        Failure = new FormatFailure($"The format '{format}' does not suit a value of type {value?.GetType().Name}: {error.Message}");
        return text;
    }

    private void Grow()
    {
        if (_buffer.Length >= Limits.MarkupLength)
        {
            throw new LimitException("A value's text is longer than the limit of 4 MiB.");
        }

        _buffer = new char[Math.Min(_buffer.Length * 4, Limits.MarkupLength)];
    }
}
