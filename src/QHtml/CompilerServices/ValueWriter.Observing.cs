namespace QHtml.CompilerServices;

#pragma warning disable CA1822 // Generated code calls whichever overload fits on its writer, so none can be static.

// What a path calls at each step where it starts from a PARAM with OBSERVE. It is called before the next step is read, so
// that no change falls between the two.
public sealed partial class ValueWriter
{
    /// <summary>Listens to the value if it tells of its changes. Always true, so that it can stand in a path's condition.</summary>
    public bool Watch<T>(T value)
    {
        if (!typeof(T).IsValueType)
        {
            _store.Watch(value);
        }

        return true;
    }

    /// <summary>True: a span tells of nothing. A span cannot be a type argument, hence this overload.</summary>
    public bool Watch<T>(ReadOnlySpan<T> value) => true;

    /// <summary>True: a span tells of nothing.</summary>
    public bool Watch<T>(Span<T> value) => true;
}
