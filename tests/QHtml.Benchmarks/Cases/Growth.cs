namespace QHtml.Benchmarks;

/// <summary>The cost of ten times as much of one thing. The layout includes the parsing, and wraps.</summary>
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

    private const string Component = """
        <param name=Title>
        <style>.panel { padding: 4px; border: 1px solid } .title { font-weight: 600 }</style>
        <div class=panel><div class=title>{Title}</div><slot></div>
        """;

    private string _markup = "";
    private string? _file;

    public static string[] Shapes => ["Rows", "Text", "Nesting", "Rules", "FlexItems", "FlexDepth", "Components"];

    [ParamsSource(nameof(Shapes))]
    public string Shape { get; set; } = "";

    [Params(1, 10)]
    public int Times { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        _markup = Markup();
        if (Shape == "Components")
        {
            var folder = Directory.CreateDirectory(Checkout.PathOf("artifacts/benchmarks")).FullName;
            _file = Path.Combine(folder, $"Panels{Times}.qhtml");
            File.WriteAllText(Path.Combine(folder, "Panel.qhtml"), Component);
            File.WriteAllText(_file, _markup);
        }

        using var view = Build();
        if (view.Diagnostics.FirstOrDefault(each => each.Severity == QHtmlSeverity.Error) is { } mistake)
        {
            throw new InvalidOperationException($"The markup has a mistake: {mistake}");
        }

        Jit.Settle(() => Layout());
    }

    [Benchmark]
    public QHtmlView Build() => _file is null ? QHtmlDocument.Parse(_markup) : QHtmlDocument.Load(_file);

    [Benchmark]
    public SKSizeI Layout()
    {
        using var view = Build();
        view.Options = Workload.Options;
        view.MaxWidth = Shape == "Nesting" ? 50 : 200;
        return view.Size;
    }

    private string Markup() => Shape switch
    {
        "Components" => "<import src=Panel.qhtml>" + Repeat("<Panel title=Pump>a few words</Panel>", 100),
        "Rows" => $"<table>{Repeat(Row, 200)}</table>",
        "FlexItems" => $"{FlexSheet}<div class=chips>{Repeat("<span>a few words</span>", 1000)}</div>",
        "FlexDepth" => FlexSheet + Repeat("<div class=level>a few words", 25) + Repeat("</div>", 25),
        "Text" => Repeat("Plain words, with some <b>bold</b> and some <i>italic</i> ones among them. ", 200),
        "Rules" => $"<style>{Sheets.OfParts(40 * Times)}</style>{string.Concat(Enumerable.Range(0, 40).Select(Sheets.Part))}",
        _ => Repeat("<table cp=0><tr><td>a few words<br>", 25) + Repeat("</td></tr></table>", 25),
    };

    private string Repeat(string markup, int count) => string.Concat(Enumerable.Repeat(markup, count * Times));
}
