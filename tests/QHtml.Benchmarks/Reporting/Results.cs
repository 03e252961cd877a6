using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;

namespace QHtml.Benchmarks;

/// <summary>A run's figures, by a benchmark's name and its parameters' values, in the order of their names.</summary>
internal sealed class Results(IEnumerable<Summary> summaries)
{
    private readonly Dictionary<string, BenchmarkReport> _reports = summaries.SelectMany(summary => summary.Reports)
        .GroupBy(report => NameOf(report.BenchmarkCase))
        .ToDictionary(rounds => rounds.Key, rounds => rounds.MinBy(report => report.ResultStatistics?.Min)!);

    /// <summary>Nanoseconds in the fastest iteration, which a shared machine has disturbed least. NaN where it did not run.</summary>
    public double Time(string name) => _reports.GetValueOrDefault(name)?.ResultStatistics?.Min ?? double.NaN;

    public double Median(string name) => _reports.GetValueOrDefault(name)?.ResultStatistics?.Median ?? double.NaN;

    public double Bytes(string name) => _reports.GetValueOrDefault(name) is { } report
        ? report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase) ?? 0
        : double.NaN;

    private static string NameOf(BenchmarkCase benchmark)
    {
        var values = benchmark.Parameters.Items.OrderBy(item => item.Name, StringComparer.Ordinal).Select(item => item.Value);
        return string.Join(' ', values.Prepend(benchmark.Descriptor.WorkloadMethod.Name));
    }
}
