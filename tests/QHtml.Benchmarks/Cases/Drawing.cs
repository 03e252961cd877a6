namespace QHtml.Benchmarks;

/// <summary>One picture of a workload, white background included, in each way.</summary>
public class Drawing : IDisposable
{
    private readonly SKSurface _surface = Workload.NewSurface();
    private readonly SKCanvas _canvas;
    private readonly Pen _pen;
    private readonly Floor _floor;
    private Workload _workload = null!;

    public Drawing() => (_canvas, _pen, _floor) = (_surface.Canvas, new Pen(_surface.Canvas), new Floor(_surface.Canvas));

    [Params("Label", "Tooltip", "Grid")]
    public string Document { get; set; } = "";

    [GlobalSetup]
    public void SetUp()
    {
        _workload = Workload.Named(Document);
        _workload.NextValues();
        _workload.UpdateView();
        _workload.DrawByHand(_floor);
    }

    [GlobalSetup(Target = nameof(Parsed))]
    public void SetUpParsing()
    {
        SetUp();
        Jit.Settle(Parsed);
    }

    [Benchmark]
    public void NewValues()
    {
        _workload.NextValues();
        _workload.UpdateView();
        _workload.View.Draw(_canvas);
    }

    /// <summary>What new values cost where they move something, so that their digits cannot just be swapped.</summary>
    [Benchmark]
    public void LaidOut()
    {
        _workload.NextValues();
        _workload.UpdateView();
        Workload.ForceLayout(_workload.View);
        _workload.View.Draw(_canvas);
    }

    [Benchmark]
    public void ByHand()
    {
        _workload.NextValues();
        _workload.DrawByHand(_pen);
    }

    [Benchmark]
    public void Unchanged() => _workload.View.Draw(_canvas);

    [Benchmark]
    public void Floor() => _floor.Draw();

    [Benchmark]
    public void Parsed()
    {
        _workload.NextValues();
        using var document = QHtmlDocument.Parse(_workload.Markup());
        document.Options = Workload.Options;
        document.Draw(_canvas);
    }

    public void Dispose()
    {
        _pen.Dispose();
        _floor.Dispose();
        _surface.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Saves what each way draws for the same values, to show that they draw the same.</summary>
    internal static void SavePictures(string folder)
    {
        foreach (var name in Workload.Names)
        {
            Save(folder, name, "qhtml", drawing => drawing.NewValues());
            Save(folder, name, "by-hand", drawing => drawing.ByHand());
            Save(folder, name, "floor", drawing => drawing.Floor());
            Save(folder, name, "parsed", drawing => drawing.Parsed());
        }
    }

    private static void Save(string folder, string name, string way, Action<Drawing> draw)
    {
        using var drawing = new Drawing { Document = name };
        drawing.SetUp();
        draw(drawing);
        using var image = drawing._surface.Snapshot(SKRectI.Create(drawing._workload.View.Size + new SKSizeI(10, 0)));
        using var png = image.Encode();
        File.WriteAllBytes(Path.Combine(folder, $"{name}-{way}.png"), png.ToArray());
    }
}
