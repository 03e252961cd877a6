using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using QHtml.Building;
using QHtml.Composing;
using QHtml.Fragments;
using QHtml.Layout;
using QHtml.Painting;
using QHtml.Primitives;
using QHtml.Text;
using QHtml.Text.Fonts;
using QHtml.Text.Shaping;

namespace QHtml.Views;

/// <summary>
/// Most of a process's first picture is the JIT's time. While the caller's thread loads Skia and finds fonts, this has a spare
/// core compile the stages that come next. It runs none of them, so it cannot change a result or touch a native library.
/// </summary>
internal static class WarmUp
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private static int _started;

    public static void StartOnce()
    {
        if (RuntimeFeature.IsDynamicCodeCompiled && _started == 0 && Interlocked.Exchange(ref _started, 1) == 0
            && Environment.ProcessorCount > 1)
        {
            new Thread(CompileStages) { IsBackground = true, Name = "QHtml warm-up" }.UnsafeStart();
        }
    }

    private static void CompileStages()
    {
        // The last stage comes first, so that the two threads meet in the middle and never wait for one method.
        Type[] stages =
        [
            typeof(Painter), typeof(Brushes), typeof(TextBatches), typeof(StepPlanner), typeof(FragmentWriter), typeof(LineTextWriter),
            typeof(TableWriter), typeof(Decorator), typeof(Composer), typeof(Positioner), typeof(LineSetter), typeof(InlineLayout),
            typeof(TableLayout), typeof(TableWidths), typeof(Layouter), typeof(Tracks), typeof(Lengths), typeof(NumberTable),
            typeof(InlineWriter), typeof(RunShaper), typeof(PlainShaper), typeof(ShapedText), typeof(TextFont), typeof(SizedFace),
            typeof(FaceMetrics), typeof(NodeReader), typeof(TableBuilder), typeof(TemplateWalker),
        ];
        try
        {
            Array.ForEach(stages, Compile);
        }
        catch (Exception error) when (error is TypeLoadException or MissingMemberException or IOException or BadImageFormatException)
        {
            // A missing or mismatched SkiaSharp is for the caller's thread to report.
        }
    }

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A method that was trimmed away needs no compiling.")]
    private static void Compile(Type type)
    {
        foreach (var method in type.GetMethods(Declared))
        {
            if (!method.IsGenericMethodDefinition)
            {
                RuntimeHelpers.PrepareMethod(method.MethodHandle);
            }
        }
    }
}
