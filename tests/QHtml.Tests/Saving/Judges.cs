using System.Diagnostics;
using System.Text;
using SkiaSharp;

namespace QHtml.Tests.Saving;

/// <summary>Runs other people's programs on the files that we write.</summary>
internal static class Judges
{
    /// <summary>What the program printed. It must succeed and complain of nothing. Skips the test where it is not installed.</summary>
    public static string Run(string program, params string[] arguments) => Run(program, mayComplain: false, arguments);

    public static string Run(string program, bool mayComplain, params string[] arguments)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        Assert.SkipUnless(folders.Any(folder => File.Exists(Path.Combine(folder, program))), $"Needs the program {program}.");

        using var process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        });
        var reading = process.StandardError.ReadToEndAsync(TestContext.Current.CancellationToken);
        var output = process.StandardOutput.ReadToEnd();
        var complaints = reading.GetAwaiter().GetResult();
        process.WaitForExit();
        Assert.True(process.ExitCode == 0 && (mayComplain || complaints.Length == 0), $"{program} said: {complaints}{output}");
        return output;
    }

    /// <summary>A file as a reader shows it on white, at 96 pixels to the inch: SVG by librsvg, and PDF by poppler or MuPDF.</summary>
    public static SKBitmap Picture(string path, float zoom = 1, string pdfReader = "pdftocairo")
    {
        var shown = path + ".png";
        var dots = FormattableString.Invariant($"{96 * zoom}");
        _ = Path.GetExtension(path) switch
        {
            ".svg" => Run("rsvg-convert", "--unlimited", "-b", "white", "-z", FormattableString.Invariant($"{zoom}"), "-o", shown, path),
            ".pdf" when pdfReader == "mutool" => MuPdf("draw", "-q", "-r", dots, "-o", shown, path),
            ".pdf" => Run(pdfReader, "-png", "-singlefile", "-r", dots, path, path),
            _ => shown = path,
        };
        using var picture = SKBitmap.Decode(shown);
        return Pixels.Draw(picture.Width, picture.Height, canvas => canvas.DrawBitmap(picture, 0, 0));
    }

    /// <summary>Debian's build warns of its colour management on every run.</summary>
    public static string MuPdf(params string[] arguments) => Run("mutool", mayComplain: true, arguments);

    /// <summary>A page as Chromium shows it.</summary>
    public static SKBitmap InChromium(TempFolder folder, string html, SKSizeI size, float zoom = 1)
    {
        // The window is higher than what it shows.
        const int WindowFrame = 200;
        Chromium(folder, html,
            FormattableString.Invariant($"--force-device-scale-factor={zoom}"),
            FormattableString.Invariant($"--window-size={size.Width},{size.Height + WindowFrame}"),
            "--screenshot=" + folder.PathOf("page.png"));
        return SKBitmap.Decode(folder.PathOf("page.png"));
    }

    /// <summary>Opens a page, with no way to the network and no hinting.</summary>
    public static string Chromium(TempFolder folder, string html, params string[] flags)
    {
        var page = folder.Write("page.html", "<!DOCTYPE html><meta charset=utf-8><body style='margin:0;background:#fff'>" + html);
        string[] usual =
        [
            "--headless", "--no-sandbox", "--disable-gpu", "--hide-scrollbars", "--no-first-run", "--font-render-hinting=none",
            "--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND", "--user-data-dir=" + folder.PathOf("profile"),
        ];
        return Run("chromium", mayComplain: true, [.. usual, .. flags, new Uri(page).AbsoluteUri]);
    }
}
