namespace QHtml.Benchmarks;

/// <summary>The cost of ten times the rows, the text, the nesting or the rules. Each phase includes those before it.</summary>
public class Growth
{
    private string _markup = "";

    [Params("Rows", "Text", "Nesting", "Rules")]
    public string Shape { get; set; } = "";

    [Params(1, 10)]
    public int Times { get; set; }

    [GlobalSetup]
    public void SetUp() => _markup = Shape switch
    {
        "Rows" => $"<table>{Repeat("<tr><td><b>Pump 7</b></td><td>running since the last service</td><td align=right>12.50</td></tr>", 200)}</table>",
        "Text" => Repeat("Plain words, with some <b>bold</b> and some <i>italic</i> ones among them. ", 200),
        "Rules" => $"<style>{Sheets.OfParts(40 * Times)}</style>{string.Concat(Enumerable.Range(0, 40).Select(Sheets.Part))}",
        _ => Repeat("<table cp=0><tr><td>a few words<br>", 25) + Repeat("</td></tr></table>", 25),
    };

    [Benchmark]
    public QHtmlView Build() => QHtmlDocument.Parse(_markup);

    [Benchmark]
    public SKSizeI Layout() => Measure(null);

    [Benchmark]
    public SKSizeI Wrap() => Measure(Shape == "Nesting" ? 50 : 200);

    private string Repeat(string markup, int count) => string.Concat(Enumerable.Repeat(markup, count * Times));

    private SKSizeI Measure(int? maxWidth)
    {
        using var view = Build();
        (view.Options, view.MaxWidth) = (Workload.Options, maxWidth);
        return view.Size;
    }
}
