using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace QHtml.Svg.Drawing;

/// <summary>Runs the library on a stack of known size. It recurses for each element and reference, and overflow is fatal.</summary>
internal static class StackRoom
{
    // Only the pages that are touched take memory. The spare part is for the elements between two references.
    private const int Size = 16 << 20, Usable = 4 << 20;

    [ThreadStatic]
    private static nint t_start;

    public static bool IsLeft => Math.Abs(t_start - Here()) < Usable;

    public static T Run<T>(Func<T> work)
    {
        T result = default!;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(Work, Size) { IsBackground = true, Name = "QHtml SVG" };
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result;

        void Work()
        {
            t_start = Here();
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            try
            {
                result = work();
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }
        }
    }

    private static nint Here()
    {
        byte local = 0;
        return Unsafe.ByteOffset(ref Unsafe.NullRef<byte>(), ref local);
    }
}
