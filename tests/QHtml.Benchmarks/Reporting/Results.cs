using BenchmarkDotNet.Reports;

namespace QHtml.Benchmarks;

/// <summary>A run's figures, by a benchmark's name and its parameters' values.</summary>
internal sealed class Results(IEnumerable<Summary> summaries)
{
    private readonly Dictionary<string, BenchmarkReport> _reports = summaries.SelectMany(summary => summary.Reports)
        .GroupBy(report => string.Join(' ', report.BenchmarkCase.Parameters.Items.Select(item => item.Value).Prepend(report.BenchmarkCase.Descriptor.WorkloadMethod.Name)))
        .ToDictionary(rounds => rounds.Key, rounds => rounds.MinBy(report => report.ResultStatistics?.Min)!);

    /// <summary>Nanoseconds in the fastest iteration, which a shared machine has disturbed least. NaN for a benchmark that did not run.</summary>
    public double Time(string name) => _reports.GetValueOrDefault(name)?.ResultStatistics?.Min ?? double.NaN;

    public double Median(string name) => _reports.GetValueOrDefault(name)?.ResultStatistics?.Median ?? double.NaN;

    public double Bytes(string name) => _reports.GetValueOrDefault(name) is { } report ? report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase) ?? 0 : double.NaN;
}
