namespace QHtml.Benchmarks;

/// <summary>A social card of 1200 × 630, from a new value to PNG bytes, and its drawing alone.</summary>
public class Cards : IDisposable
{
    private readonly SKSurface _surface = SKSurface.Create(new SKImageInfo(1200, 630));
    private readonly Card _card = new() { Number = 0, Gradient = false, Options = Workload.Options };

    public static string[] Fills => ["flat", "gradient"];

    [ParamsSource(nameof(Fills))]
    public string Fill { get; set; } = "";

    [GlobalSetup]
    public void SetUp() => _card.Gradient = Fill == "gradient";

    [Benchmark]
    public byte[] CardToPng()
    {
        NextValue();
        using var stream = new MemoryStream();
        _card.Save(stream);
        return stream.ToArray();
    }

    [Benchmark]
    public void CardDrawn()
    {
        NextValue();
        _card.Draw(_surface.Canvas);
    }

    [Benchmark]
    public void CardUnchanged() => _card.Draw(_surface.Canvas);

    public void Dispose()
    {
        _card.Dispose();
        _surface.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Saves the card whose size the peers give too, and returns each fill's bytes.</summary>
    internal static Dictionary<string, long> SavePictures(string folder) => Fills.ToDictionary(fill => fill, fill =>
    {
        var file = new FileInfo(Path.Combine(folder, $"Card-{fill}.png"));
        using var card = new Card { Number = 99, Gradient = fill == "gradient", Options = Workload.Options };
        card.Save(file.FullName);
        return file.Length;
    });

    // The same numbers as the peers draw.
    private void NextValue() => _card.Number = (_card.Number + 1) % 101;
}
