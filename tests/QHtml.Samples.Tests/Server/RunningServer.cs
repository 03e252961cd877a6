using System.Diagnostics;

namespace QHtml.Samples.Tests.Server;

/// <summary>The sample in a process of its own, on a free loopback port unless told otherwise.</summary>
public sealed class RunningServer : IDisposable
{
    private const string Announcement = "Now listening on: ";

    private readonly Process _process;

    public RunningServer()
        : this(["--urls", "http://127.0.0.1:0"])
    {
    }

    internal RunningServer(string[] arguments)
    {
        var start = ChildProcess.Describe(ChildProcess.Dotnet, [Path.Combine(AppContext.BaseDirectory, "QHtml.Samples.Server.dll"), .. arguments]);

        // Left alone, the collector sizes its nursery by the processor's cache, and filling a large one looks like a leak.
        start.Environment["DOTNET_gcServer"] = "0";
        start.Environment["DOTNET_GCgen0size"] = "400000";

        // So do the threads that the pool adds on a busy machine, because each keeps a few megabytes of buffers.
        start.Environment["DOTNET_ThreadPool_ForceMinWorkerThreads"] = "4";
        start.Environment["DOTNET_ThreadPool_ForceMaxWorkerThreads"] = "4";

        var address = new TaskCompletionSource<string>();
        _process = Process.Start(start);
        _process.OutputDataReceived += (_, line) =>
        {
            if (line.Data is null || line.Data.Contains(Announcement, StringComparison.Ordinal))
            {
                address.TrySetResult(line.Data?.Split(Announcement)[1]);
            }
        };
        _process.BeginOutputReadLine();
        if (!address.Task.Wait(TimeSpan.FromMinutes(2)) || address.Task.Result is null)
        {
            Dispose();
            Assert.Fail("The server did not start.");
        }

        Client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(address.Task.Result) };
    }

    public HttpClient Client { get; }

    public double Megabytes
    {
        get
        {
            _process.Refresh();
            return _process.WorkingSet64 / 1e6;
        }
    }

    public void Dispose()
    {
        Client?.Dispose();
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }
}
