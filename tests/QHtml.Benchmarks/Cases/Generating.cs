using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using QHtml.Generators;

namespace QHtml.Benchmarks;

/// <summary>The generator in Roslyn's driver, on 1,000 different files of Tooltip's size.</summary>
public class Generating
{
    private const int FileCount = 1000;
    private const int RuleCount = 200;

    private readonly CSharpCompilation _compilation = CSharpCompilation.Create("App");
    private AdditionalText[] _files = [];
    private GeneratorDriver _driver = null!;
    private string _markup = "";
    private int _edits;

    /// <summary>Whether each is StyledTooltip, with its rules moved to one sheet of 200.</summary>
    [Params(false, true)]
    public bool LinksSheet { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        _markup = File.ReadAllText(Checkout.PathOf($"tests/Assets/workloads/{(LinksSheet ? "Styled" : "")}Tooltip.qhtml"));
        AdditionalText[] sheets = LinksSheet ? [MoveRulesToSheet()] : [];
        _files = [.. Enumerable.Range(0, FileCount).Select(NewFile), .. sheets];
        _driver = AllFiles();
        if (_driver.GetRunResult() is not { GeneratedTrees.Length: FileCount, Diagnostics: [] })
        {
            throw new InvalidOperationException("The generator must emit one class for each file, and find no mistake.");
        }

        Jit.Settle(() => OneEdit());
    }

    [Benchmark]
    public GeneratorDriver AllFiles() => CSharpGeneratorDriver.Create([new QHtmlGenerator().AsSourceGenerator()], _files).RunGenerators(_compilation);

    [Benchmark]
    public GeneratorDriver OneEdit() => _driver = _driver.ReplaceAdditionalText(_files[500], _files[500] = NewFile(500)).RunGenerators(_compilation);

    private MarkupFile MoveRulesToSheet()
    {
        var pieces = _markup.Split(["<style>", "</style>"], StringSplitOptions.None);
        _markup = $"{pieces[0]}<link rel=stylesheet href=brand.css>{pieces[2]}";
        var lacking = RuleCount - pieces[1].Count(character => character == '{');
        var others = Sheets.OfParts(RuleCount / Sheets.RulesOfPart).Split('\n').Take(lacking);
        return new("/app/brand.css", SourceText.From(pieces[1] + string.Join('\n', others)));
    }

    private MarkupFile NewFile(int index) => new($"/app/Tip{index}.qhtml", SourceText.From($"{_markup} {_edits++}"));

    private sealed class MarkupFile(string path, SourceText text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => text;
    }
}
