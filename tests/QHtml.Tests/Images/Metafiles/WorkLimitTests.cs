using QHtml.Images.Metafiles.Emf;
using QHtml.Images.Metafiles.Wmf;
using QHtml.Resources;
using QHtml.Tests.Images.Samples;

namespace QHtml.Tests.Images.Metafiles;

public sealed class WorkLimitTests
{
    private const int Side = 1000, XorPen = 7;

    private static readonly Dictionary<string, Func<byte[]>> Slow = new()
    {
        ["flat fills"] = () => Repeat(Filling(), 50_000, file => file.Cover()),
        ["hatched fills"] = () => Repeat(Filling().Brush(0, style: 2), 2000, file => file.Cover()),
        ["XOR fills"] = () => Repeat(Filling().Add(EmfRecord.SetRop2, XorPen), 100, file => file.Cover()),
        ["bitmaps"] = () => Repeat(Filling(), 3000, file => file.Blit(EmfRecord.StretchBlt, Dibs.Quarters, 0xCC0020, size: Side)),
        ["a tangled polygon"] = () => Filling().Poly(EmfRecord.Polygon16, Tangle(200_000)).File(),
        ["a tangled wide line"] = () => Filling().Pen(0, 9).Poly(EmfRecord.Polyline16, Tangle(100_000)).File(),
        ["tangled hairlines"] = () => Repeat(Filling().Pen(0), 12, file => file.Poly(EmfRecord.Polyline16, Tangle(100_000))),
        ["a tangled clip"] = () => Filling().Add(EmfRecord.BeginPath).Poly(EmfRecord.Polygon16, Tangle(200_000))
            .Add(EmfRecord.EndPath).Add(EmfRecord.SelectClipPath, 1).Cover().File(),
        ["a WMF"] = () => Enumerable.Range(0, 50_000)
            .Aggregate(new Wmf(), (file, _) => file.Box(WmfRecord.Ellipse, 0, 0, 100, 100)).Placeable(),
    };

    public static TheoryData<string> SlowNames => [.. Slow.Keys];

    [Theory]
    [MemberData(nameof(SlowNames))]
    public void A_file_that_would_take_too_long_to_draw_is_refused(string name)
    {
        var error = Assert.Throws<ContentException>(() => Slow[name]().Decode());

        Assert.Equal(ProblemKind.TooLarge, error.Kind);
        Assert.Contains("more work to draw than the limit", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_chart_of_many_points_is_drawn()
    {
        var random = new Random(1);
        int[] trace = [.. Enumerable.Range(0, 50_000).SelectMany(i => new[] { i / 50, 400 + random.Next(200) })];
        var file = Repeat(Filling().Pen(0, 2).Poly(EmfRecord.Polyline16, trace), 20_000, file =>
        {
            var corner = random.Next(Side);
            file.Add(EmfRecord.Ellipse, corner, corner, corner + 6, corner + 6);
        });

        Assert.Null(file.Decode().Omissions);
    }

    private static Emf Filling() => new Emf(Side, Side).Fill(Emf.Red);

    private static int[] Tangle(int points)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, 2 * points).Select(_ => random.Next(Side))];
    }

    private static byte[] Repeat(Emf file, int times, Action<Emf> add)
    {
        for (var i = 0; i < times; i++)
        {
            add(file);
        }

        return file.File();
    }
}
