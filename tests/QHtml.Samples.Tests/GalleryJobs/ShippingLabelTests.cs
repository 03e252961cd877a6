using System.ComponentModel;
using System.Diagnostics;
using Gallery;
using Gallery.Views;
using SkiaSharp;
using ZXing;
using static QHtml.Samples.Tests.GalleryJobs.Looks;

namespace QHtml.Samples.Tests.GalleryJobs;

public class ShippingLabelTests
{
    private const string Link = "https://example.org/track/FS%204821%200937%2055";

    private static readonly SKSizeI FourBySixInches = new(4 * 203, 6 * 203);

    public static TheoryData<string> Kinds => [.. Texts.All];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void At_203_dpi_its_code_is_black_and_white_and_reads_back(string kind)
    {
        using var label = Label(kind);
        using var picture = AssertSound(label, "label-" + kind, "sender", "name", "address", "code", "number");
        var path = PathOf($"label-{kind}-203.png");
        label.Save(path, Examples.PrinterScale);
        using var printed = SKBitmap.Decode(path);

        picture.AssertText(label.BoundsOf("address"), kind, IsDark);
        Assert.Equal(FourBySixInches, printed.Info.Size);
        Assert.Equal(Link, Scan(printed));
        var code = SKRectI.Round(SKMatrix.CreateScale(Examples.PrinterScale, Examples.PrinterScale).MapRect(label.BoundsOf("code")));
        Assert.Empty(printed.Find(code, color => color != SKColors.Black && color != SKColors.White));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void As_a_pdf_it_is_four_by_six_inches_and_its_code_reads_back(string kind)
    {
        using var label = Label(kind);
        var path = PathOf($"label-{kind}.pdf");
        label.Save(path);

        Poppler("pdftoppm", "-png", "-singlefile", "-r", "203", path, path);

        using var printed = SKBitmap.Decode(path + ".png");
        Assert.Equal(FourBySixInches, printed.Info.Size);
        Assert.Equal(Link, Scan(printed));
        Assert.Contains(Link, Poppler("pdfinfo", "-url", path));
        Assert.Contains("FS 4821 0937 55", Poppler("pdftotext", path, "-"));
    }

    [Fact]
    public void Three_dashed_rules_part_its_sections()
    {
        using var label = Examples.ShippingLabel();
        using var picture = AssertSound(label, "label");

        var dashedRows = Enumerable.Range(0, picture.Height).Where(y => IsDashed(picture, y)).ToList();

        Assert.Equal(3, dashedRows.Count(y => !dashedRows.Contains(y - 1)));
    }

    /// <summary>Whether a row has many dark runs from margin to margin, all about as long and as far apart.</summary>
    private static bool IsDashed(SKBitmap picture, int y)
    {
        var dark = picture.Find(SKRectI.Create(0, y, picture.Width, 1), IsDark).Select(point => point.X).ToList();
        var starts = dark.Where(x => !dark.Contains(x - 1)).ToList();
        var periods = starts.Zip(starts.Skip(1), (start, next) => next - start).ToList();
        return periods.Count > 20 && periods.Max() - periods.Min() <= 2 && dark[^1] - dark[0] > 340;
    }

    private static ShippingLabel Label(string kind)
    {
        var text = Texts.Of(kind);
        var label = Examples.ShippingLabel();
        label.Parcel = label.Parcel with { Sender = text, Name = text, Address = text };
        return label;
    }

    private static string Scan(SKBitmap picture)
    {
        var greys = picture.Pixels.Select(pixel => pixel.Green).ToArray();
        var source = new RGBLuminanceSource(greys, picture.Width, picture.Height, RGBLuminanceSource.BitmapFormat.Gray8);
        return new BarcodeReaderGeneric().Decode(source)?.Text;
    }

    private static string Poppler(string program, params string[] arguments)
    {
        try
        {
            using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true });
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            Assert.Equal(0, process.ExitCode);
            return output;
        }
        catch (Win32Exception)
        {
            Assert.Skip($"Needs the program {program}.");
            throw;
        }
    }
}
