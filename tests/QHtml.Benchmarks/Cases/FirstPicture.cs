using System.Diagnostics;

namespace QHtml.Benchmarks;

/// <summary>The median nanoseconds of the two programs, under one way of publishing and one load.</summary>
internal sealed record FirstPictureResult(bool IsReadyToRun, bool IsBusy, double Ours, double ByHand);

/// <summary>Times whole processes that draw one Tooltip, save it and end.</summary>
internal static class FirstPicture
{
    private const int Runs = 21;

    public static List<FirstPictureResult> Measure(string folder)
    {
        List<FirstPictureResult> results = [];
        foreach (var isReadyToRun in new[] { false, true })
        {
            var program = Publish(folder, isReadyToRun);
            results.Add(Measure(program, isReadyToRun, isBusy: false));
            results.Add(Measure(program, isReadyToRun, isBusy: true));
        }

        return results;
    }

    private static string Publish(string folder, bool isReadyToRun)
    {
        var output = Path.Combine(folder, isReadyToRun ? "first-ready-to-run" : "first");
        string[] settings = isReadyToRun ? ["--use-current-runtime", "-p:PublishReadyToRun=true"] : [];
        Processes.Run("dotnet", ["publish", Checkout.PathOf("tests/QHtml.FirstPicture"), "-c", "Release", "-o", output, .. settings]);
        return Path.Combine(output, "QHtml.FirstPicture.dll");
    }

    // The two take turns, so that a slow spell of the machine meets both.
    private static FirstPictureResult Measure(string program, bool isReadyToRun, bool isBusy)
    {
        using var load = new CancellationTokenSource();
        var spinners = Enumerable.Range(0, isBusy ? Environment.ProcessorCount : 0).Select(_ => StartSpinning(load.Token)).ToList();
        List<double> ours = [], byHand = [];
        try
        {
            for (var run = 0; run < Runs; run++)
            {
                ours.Add(Time(program, "qhtml"));
                byHand.Add(Time(program, "by-hand"));
            }
        }
        finally
        {
            load.Cancel();
            spinners.ForEach(spinner => spinner.Join());
        }

        return new FirstPictureResult(isReadyToRun, isBusy, ours.Order().ElementAt(Runs / 2), byHand.Order().ElementAt(Runs / 2));
    }

    private static Thread StartSpinning(CancellationToken stop)
    {
        var thread = new Thread(() =>
        {
            while (!stop.IsCancellationRequested)
            {
            }
        });
        thread.Start();
        return thread;
    }

    private static double Time(string program, string way)
    {
        var start = Stopwatch.GetTimestamp();
        Processes.Run("dotnet", program, way, Path.Combine(Path.GetDirectoryName(program)!, $"First-{way}.png"));
        return Stopwatch.GetElapsedTime(start).TotalNanoseconds;
    }
}
