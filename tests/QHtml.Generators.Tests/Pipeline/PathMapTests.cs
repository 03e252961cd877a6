using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Emit;

namespace QHtml.Generators.Tests.Pipeline;

public sealed class PathMapTests
{
    [Fact]
    public void A_view_with_a_hole_is_the_same_bytes_from_any_folder() => Assert.Equal(BuildIn("/one/"), BuildIn("/another/folder/"));

    private static byte[] BuildIn(string folder)
    {
        var project = new TestProject { Options = new(("RootNamespace", "App"), ("ProjectDir", folder)) };
        project.Files.Add(new MarkupItem(folder + "Cards/Tip.qhtml", "<param name=Name>{Name}"));
        project.CompilationOptions = project.CompilationOptions.WithDeterministic(true)
            .WithSourceReferenceResolver(new SourceFileResolver([], null, [new(folder, "/_/")]));

        using var image = new MemoryStream();
        var options = new EmitOptions(debugInformationFormat: DebugInformationFormat.Embedded);
        Assert.True(project.Build().Compilation.Emit(image, options: options).Success);
        return image.ToArray();
    }
}
