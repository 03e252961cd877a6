using System.Runtime.CompilerServices;

namespace QHtml.Primitives;

/// <summary>Turns a stack that is about to overflow into a refusal. Every recursion over boxes calls it.</summary>
internal static class StackGuard
{
    private const int LargeStackBytes = 16 << 20;

    /// <summary>Runs work that calls no code of the user's on a thread with a large stack, and waits for it.</summary>
    public static void RunOnLargeStack(Action work)
    {
        var task = new Task(work);
        var thread = new Thread(() => task.RunSynchronously(TaskScheduler.Default), LargeStackBytes) { IsBackground = true };
        thread.Start();
        thread.Join();
        task.GetAwaiter().GetResult();
    }

    public static void Require()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new LimitException("The view is nested too deeply for this thread's stack.");
        }
    }
}
