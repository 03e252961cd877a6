using System.Runtime.CompilerServices;

namespace QHtml.Primitives;

/// <summary>Turns a stack that is about to overflow into a refusal. Every recursion over boxes calls it.</summary>
internal static class StackGuard
{
    public static void Require()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new LimitException("The view is nested too deeply for this thread's stack.");
        }
    }
}
