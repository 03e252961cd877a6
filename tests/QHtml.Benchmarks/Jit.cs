using System.Diagnostics;

namespace QHtml.Benchmarks;

internal static class Jit
{
    /// <summary>Repeats work that runs so much code that the JIT does not reach its last tier within the common warm-up.</summary>
    public static void Settle(Action work)
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 4;)
        {
            work();
        }
    }
}
