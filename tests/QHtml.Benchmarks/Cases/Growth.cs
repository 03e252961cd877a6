namespace QHtml.Benchmarks;

/// <summary>The cost of ten times as much of one thing. Each phase includes those before it.</summary>
public class Growth
{
    private const string Row = "<tr><td><b>Pump 7</b></td><td>running since the last service</td><td align=right>12.50</td></tr>";

    private const string FlexSheet = """
        <style>
          .chips { display: flex; flex-wrap: wrap; gap: 4px }
          .chips > span { flex: 1 1 auto; padding: 2px 6px }
          .level { display: flex; flex: auto; padding: 1px }
        </style>
        """;

    private string _markup = "";

    public static string[] Shapes => ["Rows", "Text", "Nesting", "Rules", "FlexItems", "FlexDepth"];

    [ParamsSource(nameof(Shapes))]
    public string Shape { get; set; } = "";

    [Params(1, 10)]
    public int Times { get; set; }

    [GlobalSetup]
    public void SetUp() => _markup = Shape switch
    {
        "Rows" => $"<table>{Repeat(Row, 200)}</table>",
        "FlexItems" => $"{FlexSheet}<div class=chips>{Repeat("<span>a few words</span>", 1000)}</div>",
        "FlexDepth" => FlexSheet + Repeat("<div class=level>a few words", 25) + Repeat("</div>", 25),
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
