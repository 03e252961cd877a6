using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace QHtml.Generators.Tests.Support;

/// <summary>A project in memory, at /app with the root namespace App, as strict as a user can make one.</summary>
internal sealed class TestProject
{
    public static MetadataReference[] References { get; } =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Path.GetFileNameWithoutExtension(path) is "QHtml" or "SkiaSharp" or "System.Private.CoreLib" or "System.Runtime"
                or "System.Collections" or "System.Collections.Immutable" or "System.Linq" or "System.Memory" or "System.ObjectModel")
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public List<MarkupItem> Files { get; } = [];

    public List<string> Code { get; } = [];

    public List<MetadataReference> ExtraReferences { get; } = [];

    public ProjectOptions Options { get; init; } = new(("RootNamespace", "App"), ("ProjectDir", "/app/"));

    public CSharpParseOptions ParseOptions { get; init; } = new(LanguageVersion.CSharp11, DocumentationMode.Diagnose);

    // The runtime is built for .NET 8, which MSBuild also tells the compiler not to mind.
    public CSharpCompilationOptions CompilationOptions { get; set; } = new(
        OutputKind.DynamicallyLinkedLibrary, optimizationLevel: OptimizationLevel.Release, warningLevel: 9999, nullableContextOptions: NullableContextOptions.Enable,
        specificDiagnosticOptions: [new("CS1701", ReportDiagnostic.Suppress), new("CS1702", ReportDiagnostic.Suppress)]);

    /// <summary>A project whose one file gives App.View.</summary>
    public static TestProject Of(string markup, string code = "") => new TestProject().With("View.qhtml", markup).WithCode(code);

    public TestProject With(string path, string markup, params (string Name, string Value)[] metadata)
    {
        Files.Add(new MarkupItem("/app/" + path, markup, metadata));
        return this;
    }

    public TestProject WithCode(string code)
    {
        Code.Add(code);
        return this;
    }

    /// <summary>Lets the project use the public types of these tests that are in the namespace of this one.</summary>
    public TestProject WithModelsOf<T>()
    {
        Type[] oneFromEachAssembly = [typeof(T), typeof(CommunityToolkit.Mvvm.ComponentModel.ObservableObject)];
        ExtraReferences.AddRange(oneFromEachAssembly.Select(type => MetadataReference.CreateFromFile(type.Assembly.Location)));
        return WithCode($"global using {typeof(T).Namespace};");
    }

    public CSharpCompilation CreateCompilation() => CSharpCompilation.Create(
        "App",
        Code.Select((code, index) => CSharpSyntaxTree.ParseText(code, ParseOptions, $"/app/Code{index}.cs")),
        [.. References, .. ExtraReferences],
        CompilationOptions);

    public GeneratorDriver CreateDriver() => CSharpGeneratorDriver.Create(
        [new QHtmlGenerator().AsSourceGenerator()], Files, ParseOptions, Options,
        new GeneratorDriverOptions(IncrementalGeneratorOutputKind.None, trackIncrementalGeneratorSteps: true));

    public BuildResult Build() => new(this);
}
