using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime;
using System.Runtime.CompilerServices;
using QHtml.Boxes;
using QHtml.Building;
using QHtml.Composing;
using QHtml.Fragments;
using QHtml.Layout;
using QHtml.Painting;
using QHtml.Primitives;
using QHtml.Styles;
using QHtml.Templates;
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
        try
        {
            // Code that was published ReadyToRun needs no help.
            var before = JitInfo.GetCompiledMethodCount(currentThread: true);
            RuntimeHelpers.PrepareMethod(((Action)NeverCalled).Method.MethodHandle);
            if (JitInfo.GetCompiledMethodCount(currentThread: true) > before)
            {
                Array.ForEach(Stages(), Compile);
            }
        }
        catch (Exception error) when (error is TypeLoadException or MissingMemberException or IOException or BadImageFormatException)
        {
            // A missing or mismatched SkiaSharp is for the caller's thread to report.
        }
    }

    private static void NeverCalled()
    {
    }

    // The last stage comes first, so that the two threads meet in the middle and never wait for one method.
    private static Type[] Stages() =>
    [
        typeof(TextInk), typeof(Painter), typeof(Brushes), typeof(TextBatches), typeof(WaitingText), typeof(StepPlanner),
        typeof(LineTextWriter), typeof(PlacedPiece), typeof(TableWriter), typeof(Decorator), typeof(BoxShape), typeof(FragmentWriter),
        typeof(Composer), typeof(LinePositioner), typeof(Positioner), typeof(LineSetter), typeof(SingleLine), typeof(TableLayout),
        typeof(InlineLayout), typeof(Layouter), typeof(Sizer), typeof(ViewSizing), typeof(Tracks), typeof(TableWidths),
        typeof(InlineWidths), typeof(ContentWidths), typeof(Lengths), typeof(Box), typeof(BoxTree), typeof(Seams), typeof(TextItems),
        typeof(ContainerWriter), typeof(InlineWriter), typeof(RunShaper), typeof(NumberTable), typeof(PlainShaper), typeof(ShapedText),
        typeof(RunStyle), typeof(TextFont), typeof(SizedFace), typeof(FaceMetrics), typeof(FontFace), typeof(FontProgram),
        typeof(FaceChain), typeof(TextComputer), typeof(NodeReader), typeof(TableBuilder), typeof(TemplateWalker),
    ];

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A method that was trimmed away needs no compiling.")]
    private static void Compile(Type type)
    {
        foreach (var method in type.GetMethods(Declared))
        {
            // What the compiler adds to a record is seldom called.
            var isOfRecord = method.Name is "ToString" or "PrintMembers" or "Equals" or "GetHashCode" or "Deconstruct";
            if (!method.IsGenericMethodDefinition && !isOfRecord)
            {
                RuntimeHelpers.PrepareMethod(method.MethodHandle);
            }
        }
    }
}
