using System.ComponentModel;
using System.Diagnostics;
using QHtml.Images;
using SkiaSharp;

namespace QHtml.Svg.Tests;

/// <summary>Each file of tests/Assets/svg must look as librsvg draws it.</summary>
public sealed class JudgedTests
{
    private const int Width = 192;

    public static TheoryData<string> Names => [.. Directory.GetFiles(Repository.Asset("svg")).Select(Path.GetFileName).Order()];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_picture_looks_as_librsvg_draws_it(string name)
    {
        var path = Repository.Asset("svg/" + name);
        var picture = PictureDecoder.Decode(File.ReadAllBytes(path), new());
        using var judged = Librsvg(path, $"--width={Width}");
        var ours = Svgs.Pixels(judged.Width, judged.Height, canvas =>
        {
            canvas.Clear(SKColors.White);
            picture.Draw(canvas, SKRect.Create(judged.Width, judged.Height));
        });

        Assert.Null(picture.Omissions);
        Assert.Equal(judged.Height, Width * picture.Size.Height / picture.Size.Width);
        AssertAlike(judged.Pixels, ours);
    }

    /// <summary>Edges are smoothed differently, so a few pixels may be far apart.</summary>
    internal static void AssertAlike(SKColor[] judged, SKColor[] ours)
    {
        var apart = judged.Zip(ours, (a, b) => new[] { a.Red - b.Red, a.Green - b.Green, a.Blue - b.Blue }.Max(Math.Abs));

        Assert.InRange(judged.Count(pixel => pixel != SKColors.White), judged.Length / 20, judged.Length);
        Assert.InRange(apart.Count(distance => distance > 48), 0, judged.Length / 200);
    }

    internal static SKBitmap Librsvg(string path, string size) => Judge("rsvg-convert", size, "-b", "white", path);

    /// <summary>The PNG that a program prints.</summary>
    internal static SKBitmap Judge(string program, params string[] arguments)
    {
        try
        {
            using var judge = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true });
            using var png = new MemoryStream();
            judge.StandardOutput.BaseStream.CopyTo(png);
            return SKBitmap.Decode(png.ToArray());
        }
        catch (Win32Exception)
        {
            Assert.Skip($"Needs {program}.");
            throw;
        }
    }
}
