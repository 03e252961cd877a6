using System.Collections.Concurrent;
using System.Windows.Forms;

[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace QHtml.Windows.Tests.Support;

/// <summary>A thread on which windows can live. Tests take turns, since they share the mouse and the screen.</summary>
internal static class UiThread
{
    private static readonly BlockingCollection<Task> Jobs = [];

    static UiThread()
    {
        Application.SetHighDpiMode(HighDpiMode.PerMonitorV2);
        var thread = new Thread(Serve) { IsBackground = true };
        thread.SetApartmentState(ApartmentState.STA);
        thread.Start();
    }

    /// <summary>What has escaped from a window's message handler. It fails the test that is running.</summary>
    private static List<Exception> Escaped { get; } = [];

    public static void Run(Action test)
    {
        var job = new Task(() =>
        {
            Escaped.Clear();
            test();
            Assert.Empty(Escaped);
        });
        Jobs.Add(job);
        job.GetAwaiter().GetResult();
    }

    private static void Serve()
    {
        Application.ThreadException += (_, e) => Escaped.Add(e.Exception);
        System.Windows.Threading.Dispatcher.CurrentDispatcher.UnhandledException += (_, e) =>
        {
            Escaped.Add(e.Exception);
            e.Handled = true;
        };
        foreach (var job in Jobs.GetConsumingEnumerable())
        {
            job.RunSynchronously();
        }
    }
}
