using System.Runtime.CompilerServices;

namespace QHtml.Primitives;

internal static class Reference
{
    /// <summary>For a field that mostly has the value already. Storing a reference costs a call for the collector's sake.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Update<T>(ref T field, T value)
        where T : class?
    {
        if (field != value)
        {
            field = value;
        }
    }
}
